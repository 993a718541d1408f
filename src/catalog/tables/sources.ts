/* eslint-disable no-restricted-imports -- The works that the formulas cite are single makers'. */

export { CONTI } from "../../makers/conti/sources";
export { EICHENBERGER_MAIN } from "../../makers/eichenberger/sources";
export { HIWIN } from "../../makers/hiwin/sources";
export { THK } from "../../makers/thk/sources";
export { WMH } from "../../makers/wmh/sources";
