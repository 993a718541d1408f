import type { Declaration } from "../declaration";
import { ACCURACY_FUNCTIONS } from "./accuracy";
import { BALLSCREW_FUNCTIONS } from "./ballscrew";
import { CATALOG_FUNCTIONS } from "./catalog";
import { CUTTING_FUNCTIONS } from "./cutting";
import { MOTION_FUNCTIONS } from "./motion";
import { ORDER_FUNCTIONS } from "./order";
import { POLYMER_FUNCTIONS } from "./polymer";
import { POWER_SCREW_FUNCTIONS } from "./power-screw";
import { QUOTE_FUNCTIONS } from "./quote";
import { SCREW_DRIVE_FUNCTIONS } from "./screw-drive";
import { SCREW_SHAFT_FUNCTIONS } from "./screw-shaft";
import { SHAFT_END_FUNCTIONS } from "./shaft-ends";
import { SIZING_FUNCTIONS } from "./sizing";
import { SUPPORT_FUNCTIONS } from "./support";
import { TRAP_FUNCTIONS } from "./trap";

/** Every worksheet function without its help, which Excel need not load in order to calculate. */
export const DECLARATIONS: readonly Declaration[] = [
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
