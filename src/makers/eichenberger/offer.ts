import { listed } from "../../format";
import {
  type Choices,
  type Finding,
  type Order,
  type OrderScope,
  STANDARD_CLASS,
  withoutNut,
} from "../order";
import type { Family, Part } from "../part";
import { nutName, screwName } from "./code";
import { isBallScrew, LONGEST_MM } from "./parts";

const SPEEDLINE_FINE_CLASS_MM = 1200;

export function choices(family: Family, scope: OrderScope): Choices {
  const isBall = isBallScrew({ family });
  return {
    accuracy: scope === "nut" ? [] : [STANDARD_CLASS, ...(isBall ? ["G7", "G5"] : ["GX"])],
    backlash: isBall && scope !== "screw" ? ["A", "R"] : [],
    ends: scope === "nut" ? [] : ["O", "E"],
    assembly: family === "rondo" && scope === "nut" ? [] : ["G", "M"],
  };
}

function isTooLongForFineClass({ family, lengthMm = 0 }: Order): boolean {
  return family === "speedline" && lengthMm > SPEEDLINE_FINE_CLASS_MM;
}

export function offered(order: Order): Choices {
  const { accuracy, backlash, ends, assembly } = choices(order.family, order.scope);
  return {
    accuracy: isTooLongForFineClass(order) ? accuracy.slice(0, 1) : accuracy,
    backlash: order.scope === "nut" ? backlash.slice(0, 1) : backlash,
    ends,
    assembly: order.scope === "screw" ? assembly.slice(0, 1) : assembly,
  };
}

export function absence(order: Order, ofSize: readonly Part[]): string | undefined {
  if (!isBallScrew(order) || !order.nut) return undefined;
  const sameType = ofSize.filter(({ nut_type }) => nut_type === order.nut).map(({ part }) => part);
  if (sameType.length > 0)
    return `its circuits or wipers are not in the catalog, which has ${listed(sameType, "and")}`;
  const types = [...new Set(ofSize.map(({ nut_type }) => nut_type!))];
  return `${screwName(withoutNut(order))} has no nut ${order.nut}, only ${listed(types, "and")}`;
}

function* accuracyFindings(order: Order): Generator<Finding> {
  const { family, accuracy } = order;
  if (accuracy === undefined || accuracy === STANDARD_CLASS) return;
  const classes = choices(family, "screw").accuracy;
  if (classes.includes("GX")) {
    yield ["On request", "a class other than G9 is ordered as GX, with a specification"];
  } else if (!classes.includes(accuracy)) {
    yield ["Not offered", `the class must be ${listed(classes)}, not ${accuracy}`];
  } else if (isTooLongForFineClass(order)) {
    yield ["Not offered", `Speedline is made in class ${accuracy} only up to ${SPEEDLINE_FINE_CLASS_MM} mm`];
  } else {
    yield ["On request", `class ${accuracy} is not standard`];
  }
}

export function* findings(order: Order): Generator<Finding> {
  const { scope, isSpecialNut, backlash, assembly, lengthMm = 0 } = order;
  const part = order.part!;
  if (isSpecialNut) yield ["On request", "a special nut (MSX) is made to a drawing"];
  if (part.on_request) {
    yield [
      "On request",
      `${scope === "screw" ? screwName(order) : nutName(order)} is not in the standard range`,
    ];
  }
  yield* accuracyFindings(order);
  if (lengthMm > LONGEST_MM) {
    yield ["Not offered", `no screw is longer than ${LONGEST_MM} mm`];
  } else if (lengthMm > Number(part.max_length_mm)) {
    yield ["On request", `it is longer than the standard bar of ${part.max_length_mm} mm`];
  }
  if (backlash && !isBallScrew(order)) {
    yield ["Not offered", `only ball screws have a backlash letter (${backlash})`];
  } else if (backlash === "R" && scope !== "complete") {
    yield ["Not offered", "reduced backlash needs a screw and a nut that are paired or assembled"];
  } else if (backlash === "R" && assembly === "G") {
    yield ["On request", "with reduced backlash, a screw and nut that come separate must be paired"];
  }
  if (scope === "screw" && assembly === "M")
    yield ["Not offered", "a screw without a nut cannot come assembled"];
}
