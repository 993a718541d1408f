import { type Expression, type Named, type Notation, printed } from "../../core";
import { numberLiteral } from "../../format";
import { MOUNTINGS } from "../../mechanics/shaft";

/**
 * The expression in built-ins that Excel 2016 and LibreOffice have, without the "=". What is unknown is #N/A.
 * `cellOf` gives the cell with a quantity's value in force. A step or an option's fallback without one is written out.
 */
export function formulaOf(expression: Expression, cellOf: (quantity: Named) => string | undefined): string {
  const text = (piece: Expression): string => printed(piece, notation);
  const notation: Notation = {
    signs: { "+": "+", "-": "-", "*": "*", "/": "/" },
    power: (base, exponent) => `${base}^${exponent}`,
    root: (inner) => `SQRT(${inner})`,
    larger: (left, right) => `MAX(${left},${right})`,
    piece(piece) {
      switch (piece.kind) {
        case "constant":
          return piece.value === Math.PI ? "PI()" : numberLiteral(piece.value);
        case "branch":
          return `IF(${text(piece.value)}<=${text(piece.bound)},${text(piece.within)},${text(piece.beyond)})`;
        case "byMounting":
          return `CHOOSE(${text(piece.mounting)},${MOUNTINGS.map((mounting) => numberLiteral(piece.values[mounting])).join(",")})`;
        case "noData":
          return "NA()";
        case "step":
          return cellOf(piece) ?? piece.is;
        case "option":
          return cellOf(piece) ?? piece.fallback ?? "NA()";
        default:
          return cellOf(piece) ?? "NA()";
      }
    },
  };
  return text(expression);
}
