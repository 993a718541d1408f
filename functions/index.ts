import type { Declaration } from "./declaration";
import { BALLSCREW_FUNCTIONS } from "./declarations/ballscrew";
import { CATALOG_FUNCTIONS } from "./declarations/catalog";
import { POLYMER_FUNCTIONS } from "./declarations/polymer";
import { SCREW_DRIVE_FUNCTIONS } from "./declarations/screw-drive";
import { SCREW_SHAFT_FUNCTIONS } from "./declarations/screw-shaft";
import { TRAP_FUNCTIONS } from "./declarations/trap";

/** Every worksheet function. The metadata, both hosts, the help and the pane's function list come from here. */
export const FUNCTIONS: readonly Declaration[] = [
  ...SCREW_DRIVE_FUNCTIONS,
  ...SCREW_SHAFT_FUNCTIONS,
  ...POLYMER_FUNCTIONS,
  ...BALLSCREW_FUNCTIONS,
  ...TRAP_FUNCTIONS,
  ...CATALOG_FUNCTIONS,
];
