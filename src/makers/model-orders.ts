import { words } from "../format";
import { modelOf, type ModelReader } from "./model-parts";
import type { Finding, Order, OrderSystem, Token } from "./order";
import type { Part } from "./part";
import type { Series } from "./series";
import { sizeWords, token } from "./tokens";

interface ModelOrders {
  /** As in `THK ball screw`. */
  readonly title: string;
  readonly series: readonly Pick<Series, "common">[];
  readonly read: ModelReader;
  /** The screw and the nut in a price list, where they go by less than the part's name. */
  readonly screwItem?: (part: Part) => string;
  readonly nutItem?: (part: Part) => string;
}

function ownName({ part }: Part): string {
  return part;
}

/**
 * The order system of a maker whose order codes we do not know. The code is the part's name and length: `SFU1605-4
 * L=1200`.
 */
export function modelOrders({
  title,
  series,
  read,
  screwItem = ownName,
  nutItem = ownName,
}: ModelOrders): OrderSystem {
  const sized = ({ model, nominalMm, leadMm }: Order): string => words(model, `${nominalMm}x${leadMm}`);
  const screwName = (order: Order): string => (order.part ? screwItem(order.part) : sized(order));

  function tokens(order: Order): Token[] {
    const { scope, lengthMm, part } = order;
    return [
      token(scope === "screw" || !part ? screwName(order) : part.part, `${title}, ${sizeWords(order)}`),
      token(lengthMm && `L=${lengthMm}`, `${lengthMm} mm overall length`),
      scope === "complete" ? [] : token(scope === "nut" ? "nut" : "without nut", `the ${scope} alone`),
    ].flat();
  }

  function* findings({ part, lengthMm = 0 }: Order): Generator<Finding> {
    yield ["Not checked", `our data do not say in which lengths and classes it is sold`];
    if (lengthMm > Number(part!.max_length_mm)) {
      yield ["Not checked", `its table ends at a length of ${part!.max_length_mm} mm`];
    }
  }

  return {
    detailsOf: (_, part) => ({ ...modelOf(part, read), remark: screwItem(part) }),
    tokens,
    screwName,
    nutName: ({ part }) => `${nutItem(part!)} nut`,
    screwWords: ({ part }) => `ball screw ${screwItem(part!)}`,
    nutWords: Object.fromEntries(series.map(({ common }) => [common!.nut_type, common!.nut_form])),
    findings,
    isPartlyKnown: true,
    scopeOf: ({ only, lengthMm }) => only ?? (lengthMm === undefined ? "screw" : "complete"),
    isNutCode: ({ only }) => only === "nut",
    refuses: ({ nut, only, lengthMm }) => nut !== undefined || (only === "nut" && lengthMm !== undefined),
  };
}
