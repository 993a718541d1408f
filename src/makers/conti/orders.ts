import { attempt, badInput, noData } from "../../errors";
import { listed } from "../../format";
import type { Finding, Order, OrderOptions, OrderSystem } from "../order";
import { itemName, screwWords, sizeText, tokens } from "./code";
import { BAR_MM, CONTI_NAME } from "./parts";
import { CONTI_NUT_TYPES, CONTI_SCREW_TYPES, stockLetterOf, threadOfStockLetter } from "./types";

/**
 * Our data do not say which of Conti's types is made in which size. These stock numbers are known from its
 * examples.
 */
const CONTI_EXAMPLES =
  "KQX30AR KQX40ER KQX50AR BIG50RL FCS28BR FCS40AR FTN30AR HDL30AR HDL40IR HSN20AR MZP60AR".split(" ");

function* findings(order: Order): Generator<Finding> {
  const { part, scope, nominalMm, letter, hand, lengthMm = 0 } = order;
  if (lengthMm > BAR_MM) yield ["Not offered", `Conti's bars are ${BAR_MM} mm long`];
  if (order.accuracy)
    yield ["Not offered", `Conti has no class ${order.accuracy}; the screw type sets the class`];
  if (!part) {
    yield ["Not checked", `the lead behind letter ${letter} at diameter ${nominalMm} is not known`];
  } else if (part.maker !== CONTI_NAME) {
    yield ["Not offered", `${sizeText(order)} is not in Conti's catalog`];
  } else if (scope !== "screw" && part.nut_major_mm === undefined) {
    yield ["Not offered", `Conti lists no nut for ${sizeText(order)}`];
  } else if (!letter || letter !== stockLetterOf(part)) {
    yield [
      "Not checked",
      `the stock letter of ${sizeText(order)} is not known${letter ? ` to be ${letter}` : ""}`,
    ];
  } else if (scope !== "nut" && !order.screwType) {
    yield ["Not checked", "it names no screw type, such as KQX"];
  } else {
    const open = [order.screwType, order.nut].filter(
      (type) => type && !CONTI_EXAMPLES.includes(`${type}${nominalMm}${letter}${hand[0]}`),
    );
    if (open.length > 0) {
      yield [
        "Not checked",
        `our data do not say whether ${open.join(" or ")} is made in ${sizeText(order)} ${hand}`,
      ];
    }
  }
}

function withStockLetter(order: Order, { letter }: OrderOptions): Order {
  const size = sizeText(order);
  if (order.part && order.part.maker !== CONTI_NAME) throw noData(`${size} is not in Conti's catalog.`);
  if (order.scope !== "nut" && !order.screwType) {
    throw badInput(`Option type is required for a Conti screw: ${listed(CONTI_SCREW_TYPES)}.`);
  }
  if (order.scope !== "screw" && !order.nut) {
    throw badInput('Option type must name a Conti nut type, as in "type=HDL".');
  }
  if (order.letter && letter && letter !== order.letter) {
    throw badInput(`Option letter is ${letter}, but the letter of ${size} is ${order.letter}.`);
  }
  if (order.letter) return order;
  if (!letter) {
    throw noData(
      `Conti's stock letter for ${size} is not known. Look it up on the type's catalog page and give option letter.`,
    );
  }
  const taken = attempt(() => threadOfStockLetter(order.nominalMm, letter));
  if (taken instanceof Error) return { ...order, letter };
  throw badInput(`Option letter is ${letter}, but that is the letter of ${taken.part}, not of ${size}.`);
}

export const ORDERS: OrderSystem = {
  detailsOf: (order, part) => ({ pitchMm: part.pitch_mm, letter: order.letter ?? stockLetterOf(part) }),
  tokens,
  screwName: (order) => itemName(order, order.screwType),
  nutName: (order) => order.part?.part ?? itemName(order, order.nut),
  screwWords,
  // Of most types the catalog pages that we have say nothing.
  nutWords: {},
  findings,
  onlyScope: ({ part }) => (part!.nut_major_mm === undefined ? "screw" : undefined),
  refuses: ({ nut, letter, leadMm }) =>
    (nut !== undefined && !CONTI_NUT_TYPES.includes(nut)) || (letter !== undefined && leadMm !== undefined),
  finish: withStockLetter,
  types: { screw: CONTI_SCREW_TYPES, nut: CONTI_NUT_TYPES, usualScrew: "KQX", usualNut: "HDL" },
};
