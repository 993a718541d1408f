import { type Corrections, REFUSED } from "./correction";

export const NAMES: Corrections = {
  '=SCREW.STEPS("T8 Pitch 2mm Lead 2/8mm stainless lead screw")': {
    answer: REFUSED,
    correction: "a line offers two leads",
  },
  '=SCREW.STEPS("5mm pitch lead screw with a 1:1.75 pulley ratio", 800, 1)': {
    answer: REFUSED,
    correction: "a line has a gear ratio",
  },
  '=CATALOG.GET("Tr20x4 not LH 500 mm", "hand")': { answer: "RH", correction: "a line negates a word" },
};
