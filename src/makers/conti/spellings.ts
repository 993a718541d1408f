import { filler, isSized, NUMBER, nuts, type Spelling, spelling } from "../spelling";
import { CONTI_NUT_TYPES, CONTI_SCREW_TYPES } from "./types";

export const SPELLINGS: readonly Spelling[] = [
  filler("CONTI"),
  spelling(String.raw`TR?(?= ?\d)`, (_, soFar) => {
    return !isSized(soFar) && (soFar.family ?? "trap") === "trap" && { family: "trap" };
  }),
  nuts(CONTI_NUT_TYPES.join("|"), "trap"),
  spelling(`(${CONTI_SCREW_TYPES.join("|")})`, ([screwType]) => ({ family: "trap", screwType })),
  spelling(String.raw`(\d{2,3}) ?([A-Z]) ?([RL])(?![A-Z])`, ([nominal, letter, hand], { family }) => {
    return family === "trap" && { nominalMm: Number(nominal), letter, hand: hand === "L" ? "LH" : "RH" };
  }),
  spelling(
    `P ?=? ?(${NUMBER})`,
    ([pitch], { family = "trap" }) => family === "trap" && { family, pitchMm: Number(pitch) },
  ),
  spelling("[789][EHC]", (_, { family }) => family === "trap" && {}),
];
