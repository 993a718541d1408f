import type { Declaration } from "./declaration";
import { ACCURACY_FUNCTIONS } from "./declarations/accuracy";
import { BALLSCREW_FUNCTIONS } from "./declarations/ballscrew";
import { CATALOG_FUNCTIONS } from "./declarations/catalog";
import { CUTTING_FUNCTIONS } from "./declarations/cutting";
import { MOTION_FUNCTIONS } from "./declarations/motion";
import { ORDER_FUNCTIONS } from "./declarations/order";
import { POLYMER_FUNCTIONS } from "./declarations/polymer";
import { POWER_SCREW_FUNCTIONS } from "./declarations/power-screw";
import { QUOTE_FUNCTIONS } from "./declarations/quote";
import { SCREW_DRIVE_FUNCTIONS } from "./declarations/screw-drive";
import { SCREW_SHAFT_FUNCTIONS } from "./declarations/screw-shaft";
import { SHAFT_END_FUNCTIONS } from "./declarations/shaft-ends";
import { SIZING_FUNCTIONS } from "./declarations/sizing";
import { SUPPORT_FUNCTIONS } from "./declarations/support";
import { TRAP_FUNCTIONS } from "./declarations/trap";

/** Every worksheet function. The metadata, both hosts, the help and the pane's function list come from here. */
export const FUNCTIONS: readonly Declaration[] = [
  ...SCREW_DRIVE_FUNCTIONS,
  ...SCREW_SHAFT_FUNCTIONS,
  ...SIZING_FUNCTIONS,
  ...ACCURACY_FUNCTIONS,
  ...SUPPORT_FUNCTIONS,
  ...SHAFT_END_FUNCTIONS,
  ...MOTION_FUNCTIONS,
  ...POLYMER_FUNCTIONS,
  ...BALLSCREW_FUNCTIONS,
  ...TRAP_FUNCTIONS,
  ...POWER_SCREW_FUNCTIONS,
  ...CATALOG_FUNCTIONS,
  ...ORDER_FUNCTIONS,
  ...QUOTE_FUNCTIONS,
  ...CUTTING_FUNCTIONS,
];
