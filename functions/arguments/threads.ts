import { bearingAreaOf, type Part, readTrapNut, TRAP_SCOPE } from "../../src/core";
import type { CellArgument } from "../declaration";
import { part } from "./parts";

export function thread<T>(ofPart: (part: Part) => T): CellArgument<T> {
  const description =
    'A thread such as "Tr30x6", "1/2-10 Acme" or "Sq 25x5", or a Conti nut code such as "FTN 30 AR".';
  return part("thread", TRAP_SCOPE, description, ofPart);
}

/** Reads as the nut's bearing area. */
export const NUT_AREA: CellArgument<number> = {
  kind: "cell",
  name: "nut",
  label: "nut_mm",
  description: 'The nut\'s length, its bearing area ("2120 mm2"), or a Conti nut type or code.',
  unit: "mm",
  whenBlank: "the nut that thread names",
  readsPart: true,
  read: (cell, named) => bearingAreaOf(named!, cell === null ? undefined : readTrapNut("nut", cell)),
};
