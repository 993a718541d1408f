import {
  askOrder,
  hasStockShafts,
  isCut,
  readOrder,
  screwName,
  STANDARD_CLASS,
  stockLengths,
  variantsOf,
  withoutNut,
} from "../../../core";
import { attempt, ScrewSheetError } from "../../../errors";
import { words } from "../../../format";

/** A screw that is sawn from a longer bar. */
export interface Cut {
  /** The bar stock: size, hand and class. */
  readonly screw: string;
  readonly lengthMm: number;
  /** The bars that the maker sells, shortest first. Empty where its catalog does not say. */
  readonly barsMm: readonly number[];
}

/** `undefined` for nuts, whole stock shafts and items such as freight. */
export function cutOf(code: string): Cut | undefined {
  if (attempt(() => readOrder(code)) instanceof ScrewSheetError) return undefined;
  return askOrder(code, (order) => {
    const { lengthMm, accuracy, part } = order;
    if (lengthMm === undefined || !isCut(order)) return undefined;
    const shaft = variantsOf(code, { ...withoutNut(order), lengthMm: undefined, isCut: undefined })[0]!;
    const longest = part?.max_length_mm === undefined ? [] : [Number(part.max_length_mm)];
    return {
      screw: words(screwName(shaft), accuracy !== STANDARD_CLASS && accuracy),
      lengthMm,
      barsMm: hasStockShafts(order) ? stockLengths(order) : longest,
    };
  });
}
