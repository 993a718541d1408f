import type { ReactElement } from "react";
import { ScrewSheetError } from "../../src/errors";
import type { Order } from "../../src/sales/order/order";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/numbers";
import type { Task } from "../ui/task";
import { TaskButton } from "../ui/TaskControls";
import { placeText } from "../workbook/address";
import { priceMessage } from "./line-form";
import { addMissingItems, adoptSelection, insertPriceList, neededItems } from "./price-actions";
import type { StoredPrices } from "./stored";

interface PriceListSectionProps {
  readonly prices: StoredPrices | undefined;
  /** All that is being quoted: the chosen parts, the configured code and the quote's lines. */
  readonly orders: readonly Order[];
  readonly task: Task;
}

export function PriceListSection({ prices, orders, task }: PriceListSectionProps): ReactElement {
  const layout = useLayout();
  const { workbook } = usePane();
  const list = prices?.list;
  const missing = list && !(list instanceof ScrewSheetError) ? neededItems(orders, list) : [];
  return (
    <section className={layout.stack} aria-label="Price list">
      <h2 className={layout.heading}>Price list</h2>
      <p className={layout.muted}>
        {prices
          ? `Prices come from ${placeText(prices.area)}.`
          : "The catalogs hold no prices. Insert a template for the chosen parts, or select your own list with the columns item, unit and price."}
      </p>
      {list instanceof ScrewSheetError && <Notice intent="error">{priceMessage(list)}</Notice>}
      <div className={layout.row}>
        {missing.length > 0 && (
          <TaskButton task={task} work={() => addMissingItems(workbook, orders)}>
            Add {counted(missing.length, "missing item")}
          </TaskButton>
        )}
        {prices && (
          <TaskButton
            task={task}
            work={() => workbook.select({ ...prices.area, rowCount: 1, columnCount: 1 })}
          >
            Show prices
          </TaskButton>
        )}
        <TaskButton task={task} work={() => adoptSelection(workbook)}>
          Use selected cells
        </TaskButton>
        {!prices && (
          <TaskButton task={task} work={() => insertPriceList(workbook, orders)}>
            Insert template
          </TaskButton>
        )}
      </div>
    </section>
  );
}
