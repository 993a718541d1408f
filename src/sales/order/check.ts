import { catalogParts } from "../../catalog/catalog";
import { stockLetterOf } from "../../catalog/conti-types";
import { EICHENBERGER_LONGEST_MM } from "../../catalog/eichenberger";
import { hasSize } from "../../catalog/lookup";
import { isEichenbergerBall } from "../../catalog/part";
import { attempt, ScrewSheetError } from "../../errors";
import { listed } from "../../format";
import { nutName, screwName, sizeText } from "./code";
import { choicesOf, isEichenberger, type Order, SPECIAL_NUT, STANDARD_CLASS, systemOf } from "./order";
import { agreedOn, readOrder, variantsOf, withoutNut } from "./read";
import { shortestStockShaft } from "./stock";

/** The worst first. */
const VERDICTS = ["Not offered", "Not checked", "On request"] as const;

export interface OrderCheck {
  readonly verdict: (typeof VERDICTS)[number] | "OK";
  readonly reasons: readonly string[];
}

type Finding = readonly [verdict: (typeof VERDICTS)[number], reason: string];

export const SPEEDLINE_FINE_CLASS_MM = 1200;
const DOUBTFUL_WMH_PAIRING = "R63-20K5-FSC";
/** Conti's pages on which type is made in which size are not in our data. Its examples show these. */
const CONTI_EXAMPLES =
  "KQX30AR KQX40ER KQX50AR BIG50RL FCS28BR FCS40AR FTN30AR HDL30AR HDL40IR HSN20AR MZP60AR".split(" ");

function asClause(sentence: string): string {
  return sentence.replace(/\.$/, "").replace(/^(?:There|No|The)\b/, (word) => word.toLowerCase());
}

/** Why the catalog has no such part: the hand, the nut's details, or else the size. */
function absence(order: Order, refusal: ScrewSheetError): string {
  const ofSize = catalogParts().filter(
    (part) => systemOf(part.family) === order.family && hasSize(part, order),
  );
  const inHand = ofSize.filter(({ hand }) => hand === order.hand);
  const screw = withoutNut(order);
  if (ofSize.length > 0 && inHand.length === 0) {
    return `${screwName({ ...screw, hand: "RH" })} is not made with a left-hand thread`;
  }
  if (inHand.length === 0 || !isEichenbergerBall(order.family) || !order.nut)
    return asClause(refusal.message);
  const sameType = inHand.filter(({ nut_type }) => nut_type === order.nut).map(({ part }) => part);
  if (sameType.length > 0)
    return `its circuits or wipers are not in the catalog, which has ${listed(sameType, "and")}`;
  const types = [...new Set(inHand.map(({ nut_type }) => nut_type!))];
  return `${screwName(screw)} has no nut ${order.nut}, only ${listed(types, "and")}`;
}

function* accuracyFindings({ family, accuracy, lengthMm = 0 }: Order): Generator<Finding> {
  if (accuracy === undefined || accuracy === STANDARD_CLASS) return;
  const classes = choicesOf(family, "screw").accuracy;
  if (classes.includes("GX")) {
    yield ["On request", "a class other than G9 is ordered as GX, with a specification"];
  } else if (!classes.includes(accuracy)) {
    yield ["Not offered", `the class must be ${listed(classes)}, not ${accuracy}`];
  } else if (family === "speedline" && lengthMm > SPEEDLINE_FINE_CLASS_MM) {
    yield ["Not offered", `Speedline is made in class ${accuracy} only up to ${SPEEDLINE_FINE_CLASS_MM} mm`];
  } else {
    yield ["On request", `class ${accuracy} is not standard`];
  }
}

function* eichenbergerFindings(order: Order): Generator<Finding> {
  const { family, scope, nut, backlash, assembly, lengthMm = 0 } = order;
  const part = order.part!;
  if (nut === SPECIAL_NUT) yield ["On request", "a special nut (MSX) is made to a drawing"];
  if (part.on_request) {
    yield [
      "On request",
      `${scope === "screw" ? screwName(order) : nutName(order)} is not in the standard range`,
    ];
  }
  yield* accuracyFindings(order);
  if (lengthMm > EICHENBERGER_LONGEST_MM) {
    yield ["Not offered", `no screw is longer than ${EICHENBERGER_LONGEST_MM} mm`];
  } else if (lengthMm > Number(part.max_length_mm)) {
    yield ["On request", `it is longer than the standard bar of ${part.max_length_mm} mm`];
  }
  if (backlash && !isEichenbergerBall(family)) {
    yield ["Not offered", `only ball screws have a backlash letter (${backlash})`];
  } else if (backlash === "R" && scope !== "complete") {
    yield ["Not offered", "reduced backlash needs a screw and a nut that are paired or assembled"];
  } else if (backlash === "R" && assembly === "G") {
    yield ["On request", "with reduced backlash, a screw and nut that come separate must be paired"];
  }
  if (scope === "screw" && assembly === "M")
    yield ["Not offered", "a screw without a nut cannot come assembled"];
}

function* wmhFindings(order: Order): Generator<Finding> {
  const { part, lengthMm, accuracy } = order;
  if (lengthMm !== undefined) {
    const shaft = attempt(() => shortestStockShaft(order, lengthMm));
    if (shaft instanceof ScrewSheetError) yield ["Not offered", asClause(shaft.message)];
    else if (shaft.length_mm !== lengthMm) {
      yield ["Not offered", `${lengthMm} mm is not a stock length; ${shaft.part} covers it`];
    }
  }
  if (part!.part === DOUBTFUL_WMH_PAIRING) {
    yield [
      "Not checked",
      "the catalog gives this nut and its shaft different balls, so ask WMH whether they pair",
    ];
  }
  if (accuracy) yield ["Not checked", `stock numbers have no class, so ask WMH for ${accuracy}`];
}

function* contiFindings(order: Order): Generator<Finding> {
  const { part, scope, nominalMm, letter, hand, lengthMm = 0 } = order;
  const longestMm = Number(part?.max_length_mm ?? 6000);
  if (lengthMm > longestMm) yield ["Not offered", `Conti's bars are ${longestMm} mm long`];
  if (order.accuracy)
    yield ["Not offered", `Conti has no class ${order.accuracy}; the screw type sets the class`];
  if (!part) {
    yield ["Not checked", `the lead behind letter ${letter} at diameter ${nominalMm} is not known`];
  } else if (part.maker !== "Conti") {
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

function* findingsOf(order: Order): Generator<Finding> {
  const { family, scope, part, nut, lengthMm } = order;
  if (scope !== "nut" && lengthMm === undefined) yield ["Not checked", "it has no length"];
  const nutLengthMm = scope === "complete" && nut !== SPECIAL_NUT ? (part?.nut_length_mm ?? 0) : 0;
  if (lengthMm !== undefined && lengthMm <= nutLengthMm) {
    yield [
      "Not offered",
      `a screw of ${lengthMm} mm ${nutLengthMm ? "is no longer than its nut" : "cannot be made"}`,
    ];
  }
  if (isEichenberger(family)) yield* eichenbergerFindings(order);
  else yield* family === "wmh" ? wmhFindings(order) : contiFindings(order);
}

/** The worst verdict, with its reasons. Beside "Not checked", what is on request is named too. */
function summed(findings: readonly Finding[]): OrderCheck {
  const verdict = VERDICTS.find((worst) => findings.some(([found]) => found === worst)) ?? "OK";
  const telling = findings.filter(([found]) => verdict !== "Not offered" || found === verdict);
  return { verdict, reasons: telling.map(([, reason]) => reason) };
}

/** Whether the maker's catalog offers what a code asks for. */
export function checkOrder(code: string): OrderCheck {
  const order = readOrder(code);
  const variants = attempt(() => variantsOf(code, order));
  if (variants instanceof ScrewSheetError) {
    // A thread that lacks its pitch may well be offered.
    if (order.family === "trap") throw variants;
    return summed([["Not offered", absence(order, variants)]]);
  }
  return agreedOn(code, variants, (variant) => summed([...findingsOf(variant)]));
}

export function checkText({ verdict, reasons }: OrderCheck): string {
  return verdict === "OK" ? verdict : `${verdict}: ${reasons.join("; ")}.`;
}
