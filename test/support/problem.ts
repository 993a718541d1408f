import { type Form, STARTING_FORM } from "../../taskpane/size/form";
import { readForm } from "../../taskpane/size/read-form";

export const STEPS = [
  { loadN: 2000, speedMmS: 50, share: 2 },
  { loadN: 1000, speedMmS: 100, share: 1 },
];

/** The Size tab's form for checks only: 1000 N at 100 mm/s on a span of 600 mm, or 40 kg over 500 mm. */
export function formOf(texts = {}, source: Form["source"] = "direct", more: Partial<Form> = {}): Form {
  const motion = { mass: "40", stroke: "500", ramp: "0.2", dwell: "2", guide_friction: "0.003" };
  const common = {
    load: "1000",
    speed: "100",
    span: "600",
    incline: "0",
    steps_per_turn: "200",
    microsteps: "16",
  };
  const all = { ...common, life: "20000", ...(source === "motion" && motion), ...texts };
  return { ...STARTING_FORM, job: "checks", source, texts: all, ...more };
}

export function problemOf(texts = {}, source: Form["source"] = "direct", usesOwnParts = false) {
  return readForm(formOf(texts, source), STEPS, usesOwnParts).solved!.problem;
}
