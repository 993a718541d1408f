import { ACCURACY_HELP } from "./accuracy";
import { BALLSCREW_HELP } from "./ballscrew";
import { CATALOG_HELP } from "./catalog";
import { CUTTING_HELP } from "./cutting";
import type { HelpByName } from "./help";
import { IDENTIFY_HELP } from "./identify";
import { MOTION_HELP } from "./motion";
import { ORDER_HELP } from "./order";
import { POLYMER_HELP } from "./polymer";
import { POWER_SCREW_HELP } from "./power-screw";
import { QUOTE_HELP } from "./quote";
import { SCREW_DRIVE_HELP } from "./screw-drive";
import { SCREW_SHAFT_HELP } from "./screw-shaft";
import { SHAFT_ENDS_HELP } from "./shaft-ends";
import { SIZING_HELP } from "./sizing";
import { SUPPORT_HELP } from "./support";
import { TRAP_HELP } from "./trap";

export const HELP: HelpByName = {
  ...ACCURACY_HELP,
  ...BALLSCREW_HELP,
  ...CATALOG_HELP,
  ...CUTTING_HELP,
  ...IDENTIFY_HELP,
  ...MOTION_HELP,
  ...ORDER_HELP,
  ...POLYMER_HELP,
  ...POWER_SCREW_HELP,
  ...QUOTE_HELP,
  ...SCREW_DRIVE_HELP,
  ...SCREW_SHAFT_HELP,
  ...SHAFT_ENDS_HELP,
  ...SIZING_HELP,
  ...SUPPORT_HELP,
  ...TRAP_HELP,
};
