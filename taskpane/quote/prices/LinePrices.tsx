import { makeStyles, mergeClasses, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { explainPrice, type PriceList } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";
import { words } from "../../../src/format";
import { useLayout } from "../../ui/layout";
import { moneyText } from "../amounts";
import { LazyDisclosure } from "../../ui/LazyDisclosure";
import type { StoredLine } from "../stored/lines";
import { priceMessage, type StoredPrices, usableList } from "../stored/prices";
import type { StoredQuote } from "../stored/quotes";

const useStyles = makeStyles({ lines: { paddingLeft: "12px", "& summary": typographyStyles.caption1 } });

interface TermsProps {
  readonly line: StoredLine;
  readonly list: PriceList;
  readonly currency: string | undefined;
  /** The sheet's row above the list's first. */
  readonly firstRow: number;
}

function Terms({ line: { shown }, list, currency, firstRow }: TermsProps): ReactElement {
  const layout = useLayout();
  const terms = attempt(() => explainPrice(String(shown.code), Number(shown.quantity) || 1, list));
  if (terms instanceof ScrewSheetError) return <p className={layout.muted}>{priceMessage(terms)}</p>;
  return (
    <table className={layout.table}>
      <thead>
        <tr>
          <th>Item</th>
          <th className="number">List row</th>
          <th className="number">{currency ?? "Amount"}</th>
        </tr>
      </thead>
      <tbody>
        {terms.map(({ item, row, quantity, unit, price, amount }) => (
          <tr key={`${row} ${item}`}>
            <td>
              {item}
              {unit === "m" && `, ${quantity} m × ${moneyText(Number(price))}`}
            </td>
            <td className="number">{row ? firstRow + row : "–"}</td>
            <td className="number">{moneyText(amount)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const SOURCES = { own: "Your own price.", sent: "Kept as sent. Today's list gives:", list: "", changed: "" };

/** Each line's unit price, which unfolds into the rows of the price list that make it up. */
export function LinePrices({
  quote,
  prices,
}: {
  readonly quote: StoredQuote;
  readonly prices: StoredPrices | undefined;
}): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const list = usableList(prices);
  const { exchangeRate = 1 } = quote.head;
  const lines = quote.lines.filter(({ isItem }) => isItem);
  return (
    <div className={mergeClasses(layout.tight, styles.lines)}>
      {lines.map((line) => {
        const { position, code, description, price, cost, margin } = line.shown;
        const isListed = list && line.priceSource !== "own";
        const remarks = words(
          typeof cost === "number" && `Unit cost ${moneyText(cost)}.`,
          typeof margin === "number" && `The line's margin is ${moneyText(margin)}.`,
          isListed && exchangeRate !== 1 && `The list's sum is converted at ${exchangeRate}.`,
          SOURCES[line.priceSource],
        );
        const priceText =
          typeof price === "number" ? moneyText(price) : typeof price === "string" ? price : "no price";
        return (
          <LazyDisclosure
            key={line.row}
            title={words(position !== undefined && `${position}.`, `${code ?? description}:`, priceText)}
          >
            {remarks && <p className={layout.muted}>{remarks}</p>}
            {isListed && (
              <Terms line={line} list={list} currency={prices!.currency} firstRow={prices!.area.row} />
            )}
          </LazyDisclosure>
        );
      })}
    </div>
  );
}
