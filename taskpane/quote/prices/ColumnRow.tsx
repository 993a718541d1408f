import { Checkbox, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { cellText, type Role } from "../../../src/core";
import { wordsOf } from "../../../src/input/table";
import { type ExportColumn, proposedBreakOf } from "../../../src/sales/quote/export/proposal";
import type { Bearing } from "../../../src/sales/quote/export/unused-columns";
import { SelectField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";

type RoleName = Exclude<Role["role"], "breaks">;

const VALUES_SHOWN = 3;
const VALUES_OFFERED = 200;

const ROLE_LABELS: Readonly<Record<RoleName | "", string>> = {
  "": "Not used",
  item: "Item",
  article: "Article number",
  price: "Selling price",
  "price from": "Break price",
  unit: "Unit",
  per: "Price per …",
  min_qty: "From quantity",
  max_qty: "Up to quantity",
  length: "Length of bar",
  cost: "Purchase price",
  currency: "Currency",
  delivery: "Delivery time",
  pack: "Pack size",
  only: "Choose rows",
};

const WARNINGS: Readonly<Record<Bearing, string>> = {
  customer: "Some prices may be for certain customers only. Unless you choose rows, everyone gets them.",
  adjustment: "This may be a discount or a surcharge. It is not applied.",
  tax: "The selling price is taken as net of tax.",
  validity: "Every row is used, whatever this says.",
  variant: "This may tell items apart. If it does, make it part of the item.",
  quantity: "This may be a quantity break, or the quantity that a price is for.",
  remark: "Some of these may speak of the price. They are not applied.",
};

const useStyles = makeStyles({
  row: { gap: "4px", padding: "5px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  marked: {
    padding: "6px 8px",
    backgroundColor: tokens.colorStatusWarningBackground1,
    borderLeft: `3px solid ${tokens.colorStatusWarningBorder2}`,
  },
  header: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  values: { whiteSpace: "nowrap", overflow: "hidden", textOverflow: "ellipsis" },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  warning: { color: tokens.colorNeutralForeground1 },
});

interface ColumnRowProps {
  readonly column: ExportColumn;
  readonly columns: readonly ExportColumn[];
  readonly roles: readonly Role[];
  /** Set where it is unused and may bear on a price. */
  readonly bearing?: Bearing;
  readonly isConfirmed: boolean;
  readonly onRole: (role: Role | undefined) => void;
  readonly onConfirm: (isConfirmed: boolean) => void;
}

function newRole(
  name: RoleName | "",
  column: ExportColumn,
  columns: readonly ExportColumn[],
): Role | undefined {
  const { name: header, hasBlanks, values } = column;
  if (name === "only") return { role: name, header, value: hasBlanks ? "" : cellText(values[0]) };
  if (name === "price from") return { role: name, header, from: proposedBreakOf(column, columns) };
  return name === "" ? undefined : { role: name, header };
}

/** One column of an export: its header, a few of its values, and its role. */
export function ColumnRow({
  column,
  columns,
  roles,
  bearing,
  isConfirmed,
  onRole,
  onConfirm,
}: ColumnRowProps): ReactElement {
  const [styles, layout, id] = [useStyles(), useLayout(), useId()];
  const isIt = (header: string): boolean => wordsOf(header) === wordsOf(column.name);
  const role = roles.find(({ header }) => isIt(header));
  const priced = roles.find((each) => each.role === "price from" && isIt(each.from));
  const values = column.values.slice(0, VALUES_OFFERED).map(cellText);
  return (
    <li className={mergeClasses(layout.tight, styles.row, bearing && styles.marked)}>
      <div className={layout.pairs}>
        <div className={layout.tight}>
          <label htmlFor={id} className={styles.header}>
            {column.name}
          </label>
          <p
            className={mergeClasses(layout.muted, styles.values)}
            title={values.slice(0, VALUES_SHOWN).join("\n")}
          >
            {values.slice(0, VALUES_SHOWN).join(" · ") || "empty"}
          </p>
        </div>
        <Select
          id={id}
          value={role?.role ?? ""}
          select={{ className: styles.select }}
          onChange={(_, data) => onRole(newRole(data.value as RoleName, column, columns))}
        >
          {Object.entries(ROLE_LABELS).map(([value, label]) => (
            <option key={value} value={value}>
              {value === "" && priced ? `Quantity of ${priced.header}` : label}
            </option>
          ))}
        </Select>
      </div>
      {role?.role === "price from" && (
        <>
          <TextField
            label="From this quantity, or the one in this column"
            value={role.from}
            list={`${id}-columns`}
            onChange={(from) => onRole({ ...role, from })}
          />
          <datalist id={`${id}-columns`}>
            {columns.map(({ name }) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </>
      )}
      {role?.role === "only" && (
        <SelectField
          label={`Keep the rows whose ${column.name} is`}
          value={role.value}
          options={[...new Set(["", role.value, ...values])].map(
            (value) => [value, value || "blank"] as const,
          )}
          onChange={(value) => onRole({ ...role, value })}
        />
      )}
      {bearing && (
        <>
          <p className={mergeClasses(layout.muted, styles.warning)}>{WARNINGS[bearing]}</p>
          <Checkbox
            label={`Leave out ${column.name}`}
            checked={isConfirmed}
            onChange={(_, data) => onConfirm(data.checked === true)}
          />
        </>
      )}
    </li>
  );
}
