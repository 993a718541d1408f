import type { Argument, Declaration } from "./declaration";
import { DECLARATIONS } from "./declarations";
import { HELP } from "./help";
import type { Help } from "./help/help";

export type DocumentedArgument = Argument & { readonly description: string };

export interface DocumentedFunction extends Declaration, Omit<Help, "args"> {
  readonly args: readonly DocumentedArgument[];
}

function withHelp(declaration: Declaration): DocumentedFunction {
  const help = HELP[declaration.name];
  if (!help) throw new Error(`${declaration.name} has no entry in functions/help.`);
  const names = declaration.args.map(({ name }) => name).join(", ");
  if (Object.keys(help.args).join(", ") !== names)
    throw new Error(`The help of ${declaration.name} must describe ${names}, in that order.`);
  const args = declaration.args.map((argument) => ({ ...argument, description: help.args[argument.name]! }));
  return { ...declaration, ...help, args };
}

/** Every worksheet function. The metadata, the workbench, the help and the pane's function list come from here. */
export const FUNCTIONS: readonly DocumentedFunction[] = DECLARATIONS.map(withHelp);
