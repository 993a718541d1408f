import {
  type CaseValue,
  type Check,
  type Expression,
  LOAD,
  type Named,
  piecesOf,
  SPEED,
} from "../../../../src/core";
import { type Amount, Sentence } from "../../../../src/sentence";

export const STEP_LOAD: CaseValue = { ...LOAD, symbol: "F′", label: "Load in the hardest step" };
export const STEP_SPEED: CaseValue = { ...SPEED, symbol: "v′", label: "Speed in the hardest step" };

const copies = new Map<Expression, Expression>([
  [LOAD, STEP_LOAD],
  [SPEED, STEP_SPEED],
]);

/** Whether it is calculated from the load or the speed of one step of a cycle. */
export function isOfAStep(expression: Expression): boolean {
  return piecesOf([expression]).some((piece) => piece === STEP_LOAD || piece === STEP_SPEED);
}

function copyOf(piece: Expression): Expression {
  switch (piece.kind) {
    case "step": {
      const is = ofAStep(piece.is);
      return isOfAStep(is)
        ? { ...piece, is, symbol: `${piece.symbol}′`, label: `${piece.label} (hardest step)` }
        : piece;
    }
    case "operation":
      return { ...piece, left: ofAStep(piece.left), right: ofAStep(piece.right) };
    case "branch": {
      const [value, bound, within, beyond] = [piece.value, piece.bound, piece.within, piece.beyond].map(
        ofAStep,
      );
      return { ...piece, value: value!, bound: bound!, within: within!, beyond: beyond! };
    }
    case "noData":
      return { ...piece, reason: (part) => new Sentence(piece.reason(part).pieces.map(wordOfAStep)) };
    default:
      return piece;
  }
}

function wordOfAStep(piece: string | Amount | Named): string | Amount | Named {
  return typeof piece !== "string" && "kind" in piece ? (ofAStep(piece) as Named) : piece;
}

function ofAStep(piece: Expression): Expression {
  if (!copies.has(piece)) copies.set(piece, copyOf(piece));
  return copies.get(piece)!;
}

/** The check with one step's load and speed in place of the cycle's peaks. */
export function inHardestStep(check: Check): Check {
  return { ...check, demand: ofAStep(check.demand) as Named, limit: ofAStep(check.limit) as Named };
}
