import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { partKindOf, type ListedItem, searchItems } from "../../../src/sales/inquiry/listed/listed-items";
import type { PriceList } from "../../../src/sales/quote/list/price-list";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";

const MOST_SHOWN = 6;
const MOST_READ = 200;

const useStyles = makeStyles({
  item: {
    width: "100%",
    padding: "4px 6px",
    gap: "8px",
    justifyContent: "space-between",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
    overflowWrap: "anywhere",
  },
  number: { flex: "none", maxWidth: "40%", color: tokens.colorNeutralForeground3 },
});

interface ItemPickerProps {
  readonly label: string;
  readonly list: PriceList;
  /** What is searched for until the user types. */
  readonly start: string;
  /** Leaves out the rows that are read as a screw or a nut. */
  readonly withoutParts?: boolean;
  readonly onPick: (item: ListedItem) => void;
}

/** Search as you type, over the price list's texts and article numbers. */
export function ItemPicker({ label, list, start, withoutParts, onPick }: ItemPickerProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [typed, setTyped] = useState("");
  const query = useDeferredValue(typed.trim() || start);
  const found = useMemo(
    () =>
      searchItems(query, list).filter((item, at) => !(withoutParts && at < MOST_READ && partKindOf(item))),
    [query, list, withoutParts],
  );
  const rest = found.length - MOST_SHOWN;
  return (
    <div className={layout.tight}>
      <TextField label={label} placeholder="Text or article number" value={typed} onChange={setTyped} />
      <ul className={layout.list} aria-label="Items found">
        {found.slice(0, MOST_SHOWN).map((item) => (
          <li key={item.row.number + item.row.key}>
            <Button size="small" appearance="subtle" className={styles.item} onClick={() => onPick(item)}>
              <span>{item.text}</span> <span className={styles.number}>{item.number}</span>
            </Button>
          </li>
        ))}
      </ul>
      <p className={layout.muted} role="status">
        {rest > 0
          ? `And ${rest} more. Type to narrow them down.`
          : found.length === 0 && typed.trim() && "No item has that."}
      </p>
    </div>
  );
}
