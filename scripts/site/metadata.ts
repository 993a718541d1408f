import { BUILT_ADDRESS } from "../../cli/address";
import { functionId } from "../../functions/declaration";
import type { DocumentedArgument, DocumentedFunction } from "../../functions/index";

const LONGEST_DESCRIPTION = 128;

/** Excel's limit leaves room for the default only where the description is short. */
function parameterDescription({ description, whenBlank }: DocumentedArgument): string {
  const full =
    whenBlank === undefined ? description : `${description.replace(/\.$/, "")}. Default: ${whenBlank}.`;
  const text = full.length <= LONGEST_DESCRIPTION ? full : description;
  return text.length <= LONGEST_DESCRIPTION ? text : `${text.slice(0, LONGEST_DESCRIPTION - 1)}…`;
}

/** functions.json. Every argument is a matrix of anything, since the runner reads and broadcasts them itself. */
export function functionsJson(declarations: readonly DocumentedFunction[]): string {
  const functions = declarations.map((declaration) => ({
    id: functionId(declaration),
    name: declaration.name,
    description: declaration.summary,
    helpUrl: `${BUILT_ADDRESS}help/${functionId(declaration)}.html`,
    parameters: declaration.args.map((argument) => ({
      name: argument.label,
      description: parameterDescription(argument),
      type: "any",
      dimensionality: "matrix",
      ...(argument.whenBlank !== undefined && { optional: true }),
    })),
    result: { type: "any", dimensionality: "matrix" },
    // The pane explains a cell's error by looking up its address.
    options: { requiresAddress: true },
  }));
  return `${JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2)}\n`;
}
