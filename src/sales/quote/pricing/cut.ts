import { partsOfFamily } from "../../../catalog/catalog";
import { BoundedCache } from "../../../cache";
import { attempt, ScrewSheetError } from "../../../errors";
import { words } from "../../../format";
import { shaftFamilyOf } from "../../../makers";
import { withoutNut } from "../../../makers/order";
import { screwName } from "../../order/code";
import { hasStockShafts, type Order, STANDARD_CLASS } from "../../order/order";
import { askOrder, readOrder, variantsOf } from "../../order/read";

/** A screw that is sawn from a longer bar. */
export interface Cut {
  /** The bar stock: size, hand and class. */
  readonly screw: string;
  readonly lengthMm: number;
  /** The bars that the maker sells, shortest first. Empty where its catalog does not say. */
  readonly barsMm: readonly number[];
}

const lengthsBySize = new BoundedCache<string, number[]>(1000);

/** The lengths in which the order's shaft is sold by the piece, shortest first. */
function stockLengths({ family, nominalMm, leadMm }: Order): number[] {
  const shafts = shaftFamilyOf(family);
  if (!shafts) return [];
  return lengthsBySize.get(`${shafts} ${nominalMm} ${leadMm}`, () =>
    partsOfFamily(shafts)
      .filter((shaft) => shaft.nominal_mm === nominalMm && shaft.lead_mm === leadMm)
      .map((shaft) => shaft.length_mm!)
      .sort((a, b) => a - b),
  );
}

/** The length of the shortest stock shaft that covers the order's. */
export function stockLengthOf(order: Order): number | undefined {
  return stockLengths(order).find((length) => length >= order.lengthMm!);
}

/** Every screw is cut, but for a stock shaft in its own length. */
export function isCut(order: Order): boolean {
  return (
    order.scope !== "nut" && (!hasStockShafts(order) || (stockLengthOf(order) ?? 0) > (order.lengthMm ?? 0))
  );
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
