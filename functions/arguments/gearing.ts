import { gearingIn } from "../../src/core";
import { badInput } from "../../src/errors";
import type { CellArgument } from "../declaration";

/** A screw from a line of text that mentions a gear or pulleys. `words` are those that do. */
class Geared<Screw> {
  constructor(
    readonly screw: Screw,
    readonly words: string,
  ) {}
}

/** The screw of a function whose result is at the motor's shaft. Unwrap it with `drivenScrew`. */
export function withGearing<Screw>(argument: CellArgument<Screw>): CellArgument<Screw | Geared<Screw>> {
  return {
    ...argument,
    read(cell, part) {
      const screw = argument.read(cell, part);
      const words = part && gearingIn(String(cell));
      return words ? new Geared(screw, words) : screw;
    },
  };
}

/** Refuses to calculate a direct drive for a line that has a gear. */
export function drivenScrew<Screw>(given: Screw | Geared<Screw>, gearRatio: number = 1): Screw {
  if (!(given instanceof Geared)) return given;
  if (gearRatio !== 1) return given.screw;
  throw badInput(
    `lead speaks of a gear or of pulleys (${given.words}), and we read no ratio from a name. Give gear_ratio, the motor's turns per screw turn, or name the screw alone.`,
  );
}

/** The screw with the line of text that names it, which is empty for a number. */
export function withLine<Screw>(argument: CellArgument<Screw>): CellArgument<{ screw: Screw; line: string }> {
  return {
    ...argument,
    plainRange: undefined,
    read: (cell, part) => ({ screw: argument.read(cell, part), line: part ? String(cell) : "" }),
  };
}
