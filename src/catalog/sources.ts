// The works that the formulas cite.

export { CONTI } from "../makers/conti/sources";
export { EICHENBERGER_MAIN, EICHENBERGER_SPEEDY } from "../makers/eichenberger/sources";
export { THK } from "../makers/thk/sources";
export { WMH } from "../makers/wmh/sources";
