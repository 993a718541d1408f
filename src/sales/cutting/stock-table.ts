import type { Grid } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { numberIn, guessHeader, isEmpty, refuseUnreadColumns, Table, wordsOf } from "../../input/table";
import { requiredValueOf } from "../../input/text";
import { DIMENSIONS } from "../../input/units";
import { LIST_HEADERS } from "../../text/list-columns";
import { either } from "../../text/patterns";
import { PRICE_WORDS } from "../../text/price-wording";
import { CELL_WORDS } from "../../text/table-cells";
import { readAmount } from "../quote/wording/amount";
import { isPlain, MM_PER_M } from "../quote/wording/basis";
import { currenciesOf } from "../quote/wording/currency";
import { bearsOnPrice } from "../quote/headers/classes";
import { PIECE_COUNT } from "../quote/money";
import { showsPriceTerms } from "../quote/headers/unknown-columns";
import { mayChangePrice } from "../quote/wording/remarks";
import { isPriceHeader, readWording } from "../quote/wording/wording";
import { BAR_LENGTH } from "./plan";
import type { Stock } from "./stock";

const COLUMNS = {
  length: { required: true, synonyms: LIST_HEADERS.entries("barLength") },
  count: {
    summed: true,
    synonyms: LIST_HEADERS.entries("barCount"),
    hint: LIST_HEADERS.within("likeBarCount"),
  },
  cost: { summed: true, claims: isPriceHeader },
} as const;

const RULES = {
  doubtful: {
    test: (words: string): boolean => bearsOnPrice(words) || LIST_HEADERS.within("reservedBars").test(words),
  },
  dimensions: [DIMENSIONS.length],
  harmless: either(LIST_HEADERS.within("barDetail"), /^d\d?\b/),
};

const UNLIMITED = CELL_WORDS.exactly("unlimited");
const PER_BAR = new RegExp(`(?:${PRICE_WORDS.pattern("per")}|/) ?${LIST_HEADERS.pattern("bar")}`, "i");

/** The user's table of bars and offcuts. Without a header its columns are length, count and cost. */
export function readStock(grid: Grid): Stock[] {
  const isBare =
    grid[0]!.length <= 3 &&
    !guessHeader(grid, COLUMNS)?.columns.length &&
    numberIn(grid[0]![0]) !== undefined;
  const table = new Table("stock", grid, COLUMNS, isBare ? ["length", "count", "cost"] : undefined);
  refuseUnreadColumns(table, COLUMNS, RULES);
  const termed = table.extras.find((extra) => showsPriceTerms(table, extra));
  if (termed) throw table.unread(termed);
  const [heading, second] = table.headingsOf("cost");
  if (second) throw table.unread(second, "Keep one column of costs.");
  const note = table.notes.find(({ text }) => mayChangePrice(text) || readWording(text).bases.length > 0);
  if (note)
    throw badInput(
      `${note.place} says ${shown(note.text)}, which could change the costs. Put it into the header.`,
    );
  const header = readWording(heading?.text.replace(PER_BAR, "") ?? "");
  if (header.rest || header.quantityRange)
    throw table.unread(heading!, "Give the cost of one bar, or of a metre.");
  const hasZeroBlanks = grid.some((cells) => cells[table.header.columns.length!.index] === 0);
  const currencies = [...header.currencies];
  const stock = table.rows.map((row): Stock => {
    requiredValueOf(row.nameOf("length"), row.value("length"));
    const lengthMm = row.quantity("length", BAR_LENGTH)!;
    const count = row.value("count");
    if (hasZeroBlanks && (count === 0 || row.value("cost") === 0)) {
      throw badInput(
        `${row.place} has a 0, and blank cells of this range arrive as 0. Write a dash for an unlimited count, and free for no cost.`,
      );
    }
    const isUnlimited = count !== 0 && (isEmpty(count) || UNLIMITED.test(wordsOf(String(count))));
    const amount = readAmount(row.nameOf("cost"), row.value("cost"));
    const [basis = {}, ...others] = [...header.bases, ...(amount?.wording.bases ?? [])];
    if (others.length > 0 || !isPlain(basis) || amount?.wording.inCents)
      throw badInput(`${row.nameOf("cost")} must be the cost of one bar, or of a metre.`);
    currencies.push(...(amount?.wording.currencies ?? []));
    return {
      lengthMm,
      count: isUnlimited ? undefined : row.quantity("count", { ...PIECE_COUNT, min: 0 }),
      cost: amount && amount.value.toNumber() * (basis.unit === MM_PER_M ? lengthMm / MM_PER_M : 1),
    };
  });
  const [first, other] = currenciesOf(currencies);
  if (other) throw badInput(`stock mixes ${first} and ${other}. Keep its costs in one currency.`);
  return stock;
}
