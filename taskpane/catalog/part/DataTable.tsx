import { Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import {
  type Field,
  FIELD_LABELS,
  fieldHeading,
  fieldsIn,
  fieldUnit,
  limitsOf,
  nutText,
  type Part,
  symbolFor,
} from "../../../src/core";
import { words } from "../../../src/format";
import { useLayout } from "../../ui/layout";
import { displayed } from "../../ui/numbers";
import { makerAndEdition } from "../../ui/part-text";

const SHOWN_ELSEWHERE: readonly Field[] = ["part", "maker", "family", "note"];

const useStyles = makeStyles({
  compared: { tableLayout: "fixed", "& th, & td": { padding: "2px 8px 2px 0" } },
  label: { "&&": { borderBottom: "none", paddingBottom: 0, color: tokens.colorNeutralForeground3 } },
  caption: { color: tokens.colorNeutralForeground2 },
  differs: { fontWeight: tokens.fontWeightSemibold },
  remove: { display: "block", fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightRegular },
});

/** A longer text would squeeze the labels, so it gets the table's whole width. */
const LONGEST_BESIDE = 24;

/** With its unit, and a dimension with its fit. */
function valueText(part: Part, field: Field): string {
  return words(
    displayed(part[field]),
    fieldUnit(field),
    field.endsWith("_mm") && part[field.replace(/mm$/, "fit") as Field],
  );
}

function OnePart({ part, fields }: { readonly part: Part; readonly fields: readonly Field[] }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const shown = fields.filter((field) => !field.endsWith("_fit") && field !== "source");
  const isLong = (field: Field): boolean => valueText(part, field).length > LONGEST_BESIDE;
  const { otherMaterials } = limitsOf(part);
  const texts = [
    ...shown.filter(isLong).map((field) => [FIELD_LABELS[field], valueText(part, field)]),
    ...(otherMaterials ? [["Other materials", otherMaterials]] : []),
  ];
  return (
    <table aria-label="Data" className={layout.table}>
      <tbody>
        {shown
          .filter((field) => !isLong(field))
          .map((field) => (
            <tr key={field}>
              <th scope="row">{FIELD_LABELS[field]}</th>
              <td style={{ whiteSpace: "nowrap" }}>{symbolFor(part, field)}</td>
              <td className="number">{valueText(part, field)}</td>
            </tr>
          ))}
        {texts.map(([label, text]) => (
          <tr key={label}>
            <td colSpan={3}>
              <div className={styles.caption}>{label}</div>
              {text}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface DataTableProps {
  readonly parts: readonly Part[];
  readonly onRemove: (part: Part) => void;
}

/** Every value with its unit. Side by side, each label has a line of its own, and what differs is bold. */
export function DataTable({ parts: rows, onRemove }: DataTableProps): ReactElement {
  const parts = rows.map((part): Part => ({ ...part, nut_form: nutText(part) }));
  const [styles, layout] = [useStyles(), useLayout()];
  const fields = fieldsIn(parts).filter((field) => !SHOWN_ELSEWHERE.includes(field));
  if (parts.length === 1) return <OnePart part={parts[0]!} fields={fields} />;
  return (
    <table aria-label="Comparison" className={mergeClasses(layout.table, styles.compared)}>
      <thead>
        <tr>
          {parts.map((part) => (
            <th key={part.part} scope="col">
              {part.part}
              <div className={layout.muted}>{makerAndEdition(part)}</div>
              <Link
                className={styles.remove}
                aria-label={`Remove ${part.part}`}
                onClick={() => onRemove(part)}
              >
                Remove
              </Link>
            </th>
          ))}
        </tr>
      </thead>
      {fields.map((field) => (
        <tbody key={field}>
          <tr>
            <th scope="rowgroup" colSpan={parts.length} className={styles.label}>
              {fieldHeading(field)}
            </th>
          </tr>
          <tr className={parts.some((part) => part[field] !== parts[0]![field]) ? styles.differs : undefined}>
            {parts.map((part) => (
              <td key={part.part}>{displayed(part[field])}</td>
            ))}
          </tr>
        </tbody>
      ))}
    </table>
  );
}
