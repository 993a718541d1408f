import type { Corrections } from "./correction";
import { NAMES } from "./names";
import { PRICES } from "./prices";
import { SIZING } from "./sizing";

export const CORRECTED: Corrections = { ...SIZING, ...PRICES, ...NAMES };
