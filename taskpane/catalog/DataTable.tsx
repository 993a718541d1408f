import { Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Field, FIELD_LABELS, fieldHeading, fieldUnit } from "../../src/makers/field-labels";
import { fieldsIn, symbolFor } from "../../src/catalog/fields";
import type { Part } from "../../src/catalog/part";
import { useLayout } from "../ui/layout";
import { displayed } from "../ui/numbers";

const SHOWN_ELSEWHERE: readonly Field[] = ["part", "source", "note"];

const useStyles = makeStyles({
  compared: { tableLayout: "fixed", "& th, & td": { padding: "2px 8px 2px 0" } },
  label: { "&&": { borderBottom: "none", paddingBottom: 0, color: tokens.colorNeutralForeground3 } },
  differs: { fontWeight: tokens.fontWeightSemibold },
  remove: { display: "block", fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightRegular },
});

function OnePart({ part, fields }: { readonly part: Part; readonly fields: readonly Field[] }): ReactElement {
  const layout = useLayout();
  return (
    <table aria-label="Data" className={layout.table}>
      <tbody>
        {fields.map((field) => (
          <tr key={field}>
            <th scope="row">{FIELD_LABELS[field]}</th>
            <td style={{ whiteSpace: "nowrap" }}>{symbolFor(part, field)}</td>
            <td className="number">{`${displayed(part[field])} ${fieldUnit(field)}`.trim()}</td>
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
export function DataTable({ parts, onRemove }: DataTableProps): ReactElement {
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
