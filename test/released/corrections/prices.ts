import type { Corrections } from "./correction";

export const PRICES: Corrections = {};
