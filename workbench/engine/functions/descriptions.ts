import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import { type DocumentedArgument, FUNCTIONS } from "../../../functions";
import { literalText } from "../../../functions/formula-text";

function sentence(text: string): string {
  return text.endsWith(".") ? text : `${text}.`;
}

function detailOf({ description, allowed, whenBlank }: DocumentedArgument): string {
  const parts = [description, allowed && `Allowed: ${allowed}`, whenBlank && `If left out: ${whenBlank}`];
  return parts.flatMap((part) => (part ? sentence(part) : [])).join(" ");
}

/** What autocomplete and the parameter hints show. */
export const DESCRIPTIONS: IFunctionInfo[] = FUNCTIONS.map(({ name, summary, args, example }) => ({
  functionName: name,
  functionType: FunctionType.Engineering,
  description: summary,
  abstract: summary,
  functionParameter: args.map((argument, index) => ({
    name: argument.label,
    detail: detailOf(argument),
    example: literalText(example.args[index] ?? null),
    require: argument.whenBlank === undefined ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    repeat: BooleanNumber.FALSE,
  })),
}));
