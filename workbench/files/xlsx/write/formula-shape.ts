import type { Token } from "../../../formula/tokens";
import { argumentKind } from "../../../formula/argument-kinds";
import { GIVE_ARRAYS } from "../../../formula/function-names";

/** An open bracket: its function, if any, and the argument reached. */
interface Call {
  readonly name: string;
  argument: number;
}

/** What the workbook knows of a formula's words. */
interface Vocabulary {
  takes(functionName: string, argumentCount: number): boolean;
  isRange(token: Token): boolean;
}

const BETWEEN_OPERANDS = /^([-+*/^&=<>:]|<>|<=|>=)$/;
const CONSTANT = /^("[^]|\{[^]|#[A-Z]|\.?\d)/;
/** Inside SUMPRODUCT, these still take one cell of a range. */
const TAKE_ONE_CELL = new Set(["IF", "IFERROR", "IFNA", "CHOOSE", "INDEX", "VLOOKUP", "HLOOKUP", "N", "T"]);

function opens({ text, suffix }: Token): boolean {
  return text === "(" || suffix === "(";
}

/** Whether a range is read whole in a formula that is no array formula. */
function isReadWhole(calls: readonly Call[], isArgument: boolean): boolean {
  const call = calls.at(-1);
  if (call && isArgument && argumentKind(call.name, call.argument) === "range") return true;
  const product = calls.map(({ name }) => name).lastIndexOf("SUMPRODUCT");
  return product >= 0 && !calls.slice(product).some(({ name }) => TAKE_ONE_CELL.has(name));
}

/**
 * `"array"` where the formula must be stored as an array formula, or Excel would take only one cell of a range in
 * it. `"malformed"` where Excel would call the whole file damaged.
 */
export function shapeOf(
  allTokens: readonly Token[],
  { takes, isRange }: Vocabulary,
): "plain" | "array" | "malformed" {
  const tokens = allTokens.filter(({ text }) => text.trim() !== "");
  const calls: Call[] = [];
  let [isArray, hasOperand] = [false, false];
  for (const [index, token] of tokens.entries()) {
    const { text } = token;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const startsArgument = before !== undefined && (opens(before) || before.text === ",");
    if (text === "," || text === ")") {
      const call = text === "," ? calls.at(-1) : calls.pop();
      // Only a function's argument may be left out.
      if (!call || !(hasOperand || (call.name && startsArgument))) return "malformed";
      const count = before && opens(before) && text === ")" ? 0 : ++call.argument;
      if (text === ")" && call.name && !takes(call.name, count)) return "malformed";
      hasOperand = text === ")";
    } else if (text === "%" || BETWEEN_OPERANDS.test(text)) {
      if (!hasOperand && text !== "-" && text !== "+") return "malformed";
      isArray ||= text === ":";
      hasOperand = text === "%";
    } else if (hasOperand || !(opens(token) || token.range || token.word || CONSTANT.test(text))) {
      return "malformed";
    } else if (opens(token)) {
      calls.push({ name: token.word?.toUpperCase() ?? "", argument: 0 });
      isArray ||= GIVE_ARRAYS.has(calls.at(-1)!.name);
    } else {
      isArray ||=
        isRange(token) && !isReadWhole(calls, startsArgument && (after?.text === ")" || after?.text === ","));
      hasOperand = true;
    }
  }
  return !hasOperand || calls.length > 0 ? "malformed" : isArray ? "array" : "plain";
}
