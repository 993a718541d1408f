import { ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import type { PriceRow } from "./price-row";

/** A row that may be meant for an item. The entry `articleOrText`, `item` in `names` says that it is. */
export interface Doubt {
  readonly row: number;
  /** The row's own words. */
  readonly text: string;
  readonly articleOrText: string;
  readonly item: string;
}

/** The refusal of a line whose price depends on such a row. */
export class DoubtfulRow extends ScrewSheetError {
  readonly doubt: Doubt;

  /** `hasPrice` says that another row prices the item, so that the list is unclear rather than lacking. */
  constructor({ row, number, names, words }: PriceRow, item: string, hasPrice: boolean) {
    const text = words[0]!;
    const advice = hasPrice ? "or plainly otherwise" : `or add a row for ${item}`;
    super(
      hasPrice ? "#VALUE!" : "#N/A",
      `${row.place} has the item ${shown(text)}, which may be meant for ${item}. Name it so, ${advice}.`,
    );
    const articleOrText = names.find(({ isNumber }) => isNumber)?.text ?? text;
    this.doubt = { row: number, text, articleOrText, item };
  }
}
