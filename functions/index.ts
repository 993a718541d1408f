import type { Declaration } from "./declaration";
import { DECLARATIONS } from "./declarations";
import { HELP } from "./help";
import type { Help } from "./help/help";

export type DocumentedFunction = Declaration & Help;

function withHelp(declaration: Declaration): DocumentedFunction {
  const help = HELP[declaration.name];
  if (!help) throw new Error(`${declaration.name} has no entry in functions/help.`);
  return { ...declaration, ...help };
}

/** Every worksheet function. The metadata, the workbench, the help and the pane's function list come from here. */
export const FUNCTIONS: readonly DocumentedFunction[] = DECLARATIONS.map(withHelp);
