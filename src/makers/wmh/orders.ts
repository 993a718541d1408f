import { attempt, ScrewSheetError } from "../../errors";
import { asClause, type Finding, type Order, type OrderSystem, type Token } from "../order";
import { screwAndNut, sizeWords, token } from "../tokens";
import { namedCircuits, WMH_HERION } from "./parts";
import { shortestStockShaft, stockShafts } from "./stock";

const NUT_WORDS: Readonly<Record<string, string>> = {
  FSI: "flange nut",
  FSR: "round-flange nut",
  FSC: "flange nut",
  FSH: "flange nut",
  RSB: "round nut",
  SSV: "block nut",
};

const DOUBTFUL_PAIRING = "R63-20K5-FSC";

function shaftNumber({ nominalMm, leadMm, lengthMm }: Order): string {
  return `R${nominalMm}-${leadMm}${lengthMm ? `-${String(lengthMm).padStart(4, "0")}` : ""}`;
}

function tokens(order: Order): Token[] {
  const size = sizeWords(order);
  return screwAndNut(
    order,
    token(shaftNumber(order), `${WMH_HERION} stock shaft, right-hand, ${size}, ${order.lengthMm} mm long`),
    token(order.part?.part, `${WMH_HERION} ${NUT_WORDS[order.nut!]} for ${size}`),
  );
}

function* findings(order: Order): Generator<Finding> {
  const { part, lengthMm, accuracy } = order;
  if (lengthMm !== undefined) {
    const shaft = attempt(() => shortestStockShaft(order, lengthMm));
    if (shaft instanceof ScrewSheetError) yield ["Not offered", asClause(shaft.message)];
    else if (shaft.length_mm !== lengthMm) {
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
  detailsOf: ({ scope }, part) => (scope === "screw" ? {} : { circuits: namedCircuits(part) }),
  tokens,
  screwName: shaftNumber,
  nutName: ({ part }) => part!.part,
  screwWords: ({ scope, nominalMm, leadMm }) =>
    `WMH ball screw${scope === "screw" ? " shaft" : ""} ${nominalMm}x${leadMm}`,
  nutWords: NUT_WORDS,
  findings,
  onlyScope: (order) => (stockShafts(order).length === 0 ? "nut" : undefined),
  refuses: ({ isSpecialNut = false }) => isSpecialNut,
  finish: (order) =>
    order.lengthMm === undefined
      ? order
      : { ...order, lengthMm: shortestStockShaft(order, order.lengthMm).length_mm },
};
