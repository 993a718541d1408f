import { LINES } from "../makers";
import type { Scope } from "../makers/spelling";
import { FAMILIES, type Family, type Mechanism } from "./part";

export function familiesOf(wanted: Mechanism): Family[] {
  return LINES.filter(({ mechanism }) => mechanism === wanted).map(({ family }) => family);
}

const { example } = LINES.find(({ mechanism }) => mechanism === "ball")!;

export const ANY_SCOPE: Scope = { families: FAMILIES, noun: "a part", example };
export const BALL_SCOPE: Scope = { families: familiesOf("ball"), noun: "a ball screw", example };
export const TRAP_SCOPE: Scope = {
  families: familiesOf("trap"),
  noun: "a trapezoidal, Acme or square thread",
  example: "Tr30x6",
};
