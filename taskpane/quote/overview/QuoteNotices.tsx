import type { ReactElement } from "react";
import { Notice } from "../../ui/Notice";
import { counted } from "../../ui/numbers";
import { moneyText } from "../amounts";
import { linesText, type StoredLine } from "../stored/lines";
import type { StoredQuote } from "../stored/quotes";

const PROBLEMS_SHOWN = 3;
const MOVES_SHOWN = 12;

function Sentences({
  texts,
  most,
}: {
  readonly texts: readonly string[];
  readonly most: number;
}): ReactElement {
  return (
    <>
      {texts.slice(0, most).map((text) => (
        <div key={text}>{text}</div>
      ))}
      {texts.length > most && <div>And {texts.length - most} more.</div>}
    </>
  );
}

function moveText({
  shown: { position, code, description, price, priceBefore: before },
}: StoredLine): string | undefined {
  if (before === undefined || before === price || price instanceof Error) return undefined;
  const text = (value: unknown): string =>
    typeof value === "number" ? moneyText(value) : String(value ?? "none");
  const rise =
    typeof before === "number" && typeof price === "number" && before > 0
      ? (100 * (price - before)) / before
      : undefined;
  const share = rise === undefined ? "" : ` (${rise > 0 ? "+" : "−"}${Math.abs(rise).toFixed(1)}\u00a0%)`;
  return `${position ?? "–"}. ${code ?? description}: ${text(before)} → ${text(price)}${share}`;
}

/** What stands in the way of sending, whether the quote was sent, and which prices a revision has moved. */
export function QuoteNotices({
  quote,
  problems,
}: {
  readonly quote: StoredQuote;
  readonly problems: readonly string[];
}): ReactElement {
  const { lines, isSent } = quote;
  const changed = lines.filter(
    ({ isItem, priceSource }) => isItem && (priceSource === "changed" || (isSent && priceSource === "list")),
  );
  const isRevision = lines.some(({ shown }) => shown.priceBefore !== undefined);
  const moves = lines.flatMap((line) => moveText(line) ?? []);
  return (
    <>
      {problems.length > 0 && (
        <Notice intent="warning">
          <Sentences texts={problems} most={PROBLEMS_SHOWN} />
        </Notice>
      )}
      {isSent && (
        <Notice intent={changed.length > 0 ? "warning" : "info"}>
          The customer’s copy was made, and this quote keeps its prices.
          {changed.length > 0 && ` Changed since then, and priced from today's list: ${linesText(changed)}.`}
        </Notice>
      )}
      {isRevision && !isSent && (moves.length > 0 || problems.length === 0) && (
        <Notice intent="info">
          <strong>
            {moves.length === 0 ? "No price has moved." : `${counted(moves.length, "price")} moved:`}
          </strong>
          <Sentences texts={moves} most={MOVES_SHOWN} />
        </Notice>
      )}
    </>
  );
}
