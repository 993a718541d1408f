import type { Corrections } from "./correction";

export const NAMES: Corrections = {};
