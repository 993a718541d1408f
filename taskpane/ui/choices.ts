import type { SelectOption } from "./fields";

/** Blank stands for all of them. */
export const FAMILY_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["ball", "Ball screws"],
  ["slide", "Sliding screws"],
  ["carry", "Carry"],
  ["speedline", "Carry Speedline"],
  ["wmh", "WMH nuts"],
  ["speedy", "Speedy"],
  ["rondo", "Rondo"],
  ["trap", "Trapezoidal"],
];

export const MAKER_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  "Eichenberger",
  "WMH Herion",
  "Conti",
];
