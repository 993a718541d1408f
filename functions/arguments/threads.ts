import { bearingAreaOf, type Part, readTrapNut, TRAP_SCOPE } from "../../src/core";
import type { CellArgument } from "../declaration";
import { part } from "./parts";

export function thread<T>(ofPart: (part: Part) => T): CellArgument<T> {
  return part("thread", TRAP_SCOPE, ofPart);
}

/** Reads as the nut's bearing area. */
export const NUT_AREA: CellArgument<number> = {
  kind: "cell",
  name: "nut",
  label: "nut_mm",
  unit: "mm",
  whenBlank: "the nut that thread names",
  readsPart: true,
  read: (cell, named) => bearingAreaOf(named!, cell === null ? undefined : readTrapNut("nut", cell)),
};
