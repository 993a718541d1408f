// The works that the formulas cite.

export { CONTI } from "../makers/conti/sources";
export { EICHENBERGER_MAIN, EICHENBERGER_SPEEDY } from "../makers/eichenberger/sources";
export { WMH } from "../makers/wmh/sources";
export const THK = "THK General Catalog";
