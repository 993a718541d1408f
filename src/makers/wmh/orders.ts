import type { Finding, Order, OrderSystem, Token } from "../order";
import { screwAndNut, sizeWords, token } from "../tokens";
import { namedCircuits, WMH_HERION } from "./parts";
import { coveringShaft, requireCoveringShaft, stockShafts, whyNoShaft } from "./stock";

const NUT_WORDS: Readonly<Record<string, string>> = {
  FSI: "flange nut",
  FSR: "round-flange nut",
  FSC: "flange nut",
  FSH: "flange nut",
  RSB: "round nut",
  SSV: "block nut",
};

const DOUBTFUL_PAIRING = "R63-20K5-FSC";

function shaftNumber({ nominalMm, leadMm, lengthMm, isCut }: Order): string {
  if (isCut) return `R${nominalMm}-${leadMm} L=${lengthMm}`;
  return `R${nominalMm}-${leadMm}${lengthMm ? `-${String(lengthMm).padStart(4, "0")}` : ""}`;
}

function isBetweenStockLengths(order: Order): boolean {
  const lengths = stockShafts(order).map(({ length_mm }) => length_mm!);
  return (
    order.lengthMm !== undefined && !lengths.includes(order.lengthMm) && order.lengthMm < Math.max(...lengths)
  );
}

function asStockShaft(order: Order): Order {
  return {
    ...order,
    isCut: false,
    lengthMm: order.lengthMm && requireCoveringShaft(order, order.lengthMm).length_mm,
  };
}

function tokens(order: Order): Token[] {
  const size = sizeWords(order);
  return screwAndNut(
    order,
    token(
      shaftNumber(order),
      `${WMH_HERION} stock shaft, right-hand, ${size}, ${order.isCut ? "cut to" : "length"} ${order.lengthMm} mm`,
    ),
    token(order.part?.part, `${WMH_HERION} ${NUT_WORDS[order.nut!]} for ${size}`),
  );
}

function* findings(order: Order): Generator<Finding> {
  const { part, lengthMm, accuracy } = order;
  if (lengthMm !== undefined) {
    const shaft = coveringShaft(order, lengthMm);
    if (!shaft) yield ["Not offered", whyNoShaft(order, lengthMm)];
    else if (shaft.length_mm !== lengthMm && !order.isCut) {
      yield ["Not offered", `${lengthMm} mm is not a stock length; ${shaft.part} covers it`];
    }
  }
  if (part!.part === DOUBTFUL_PAIRING) {
    yield [
      "Not checked",
      "the catalog gives this nut and its shaft different balls, so ask WMH whether they pair",
    ];
  }
  if (accuracy) yield ["Not checked", `stock numbers have no class, so ask WMH for ${accuracy}`];
}

export const ORDERS: OrderSystem = {
  detailsOf: (order, part) => ({
    isCut: order.isCut && isBetweenStockLengths(order),
    ...(order.scope !== "screw" && { circuits: namedCircuits(part) }),
  }),
  tokens,
  // A cut length is priced as the stock shaft that it comes from.
  screwName: (order) => shaftNumber(order.isCut ? asStockShaft(order) : order),
  nutName: ({ part }) => part!.part,
  screwWords: ({ scope, nominalMm, leadMm }) =>
    `WMH ball screw${scope === "screw" ? " shaft" : ""} ${nominalMm}x${leadMm}`,
  nutWords: NUT_WORDS,
  findings,
  onlyScope: (order) => (stockShafts(order).length === 0 ? "nut" : undefined),
  refuses: ({ isSpecialNut = false }) => isSpecialNut,
  finish: (order, { cut = order.isCut }) =>
    cut && isBetweenStockLengths(order) ? { ...order, isCut: true } : asStockShaft(order),
};
