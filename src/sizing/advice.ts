import { mechanismOf, type Part } from "../catalog/part";
import { backEfficiencyOf, selfLockingOf, strengthRoot, weighingDiameter } from "../catalog/properties";
import { CONTI, HIWIN, THK } from "../catalog/sources";
import { attempt, ScrewSheetError } from "../errors";
import { figure, words } from "../format";
import { limitsOf, standingOf } from "../makers";
import { backTorque } from "../mechanics/drive";
import { PV_ZONES } from "../mechanics/nut-wear";
import { shaftSag, shaftStiffness } from "../mechanics/shaft";
import type { Candidate } from "./candidate";
import { listedLengthOf, longestLengthOf, nutLengthOf } from "./checks/lengths";
import { hasBronzeNut } from "./checks/trap";
import type { LoadCase } from "./load-case";
import { failureText } from "./sizer";

/** What an engineer would add to a pass. */
export interface Advice {
  readonly topic: string;
  readonly advice: string;
  readonly source: string;
}

type Rule = (candidate: Candidate, loadCase: LoadCase) => Advice | undefined;

/** Our judgement of the span over diameter, and of the sag, beyond which a shaft is slender. */
const SLENDER = { diameters: 60, sagMm: 0.2 };
const SHORT_STROKE_NUTS = 3;
/** Our judgement: about half of what a rolled screw's lead may be out over 300 mm. */
const NOTABLE_STRETCH_UM = 25;

function roughly(value: number): string {
  return figure(Number(value.toPrecision(3)));
}

/** Advice alone would read like a pass. */
const shortfall: Rule = (candidate, loadCase) => {
  const verdict = candidate.verdict(loadCase);
  if (verdict === "pass") return undefined;
  const reason = attempt(() => candidate.utilization(loadCase));
  const advice =
    verdict === "not checked" && reason instanceof ScrewSheetError
      ? reason.message
      : `It fails ${failureText(candidate.governing(loadCase)!)}.`;
  return { topic: "checks", advice, source: "SCREW.CHECK" };
};

const holding: Rule = ({ part, options }, { loadN }) => {
  const locking = selfLockingOf(part);
  if (locking === "yes") return undefined;
  if (locking === "at rest") {
    const advice =
      "It holds its load at rest, but vibration may loosen it. Where a falling load would do harm, secure it by other means too.";
    return { topic: "holding", advice, source: CONTI };
  }
  const torque = backTorque(part.lead_mm, Math.max(loadN, options.peak_load ?? 0), backEfficiencyOf(part));
  const advice = `It back-drives: a vertical or inclined axis drops when the power is off, and needs a brake. The highest load turns the screw with ${roughly(torque)} N·m.`;
  return { topic: "brake", advice, source: "Lead angle against friction angle" };
};

const sag: Rule = ({ part }, { spanMm, mounting }) => {
  const root = strengthRoot(part);
  if (root === undefined) return undefined;
  const [sagMm, diameters] = [
    shaftSag(root, spanMm, mounting, weighingDiameter(part)),
    spanMm / part.nominal_mm,
  ];
  if (diameters <= SLENDER.diameters && sagMm <= SLENDER.sagMm) return undefined;
  const advice = `Lying horizontal, this span of ${Math.round(diameters)} diameters sags up to ${roughly(sagMm)} mm under its own weight. Where that matters, ${mounting === "fixed-fixed" ? "" : "fix both ends, "}support the shaft along its length or take a thicker one.`;
  return {
    topic: "sag",
    advice,
    source: `Beam theory; ${SLENDER.diameters} diameters and ${SLENDER.sagMm} mm are our judgement`,
  };
};

/** No check covers stiffness, on which an axis that positions depends. */
const stiffness: Rule = ({ part, options }, { loadN, spanMm, mounting }) => {
  const root = strengthRoot(part);
  if (options.use !== "positioning" || root === undefined || mounting === "supported-supported")
    return undefined;
  const yieldUm = loadN / shaftStiffness(root, spanMm, mounting);
  if (yieldUm <= NOTABLE_STRETCH_UM) return undefined;
  const advice = `The shaft alone gives way by up to ${roughly(yieldUm)} µm under the load, and nut and bearings add to that. Where that is too much, take a thicker one.`;
  return { topic: "stiffness", advice, source: "Hooke's law, on the root" };
};

const shortStroke: Rule = ({ part, options }, { spanMm }) => {
  const nutMm = nutLengthOf(part);
  if (mechanismOf(part) !== "ball" || nutMm === undefined) return undefined;
  const strokeMm = options.stroke ?? spanMm - nutMm;
  if (strokeMm <= 0 || strokeMm >= SHORT_STROKE_NUTS * nutMm) return undefined;
  const stroke = `${options.stroke === undefined ? "at most " : ""}${figure(strokeMm)} mm`;
  const advice = `A stroke of ${stroke} is under ${SHORT_STROKE_NUTS} nut lengths, so it wears one spot and spreads little grease. Check the life with a load_factor of 3 to 5.`;
  return { topic: "short stroke", advice, source: HIWIN };
};

const wear: Rule = (candidate, loadCase) => {
  const { part } = candidate;
  if (mechanismOf(part) === "ball") return undefined;
  const pv = candidate.measure("pV", loadCase)?.demand ?? 0;
  const isHot = hasBronzeNut(part) && pv > PV_ZONES.A;
  const advice = words(
    isHot && `A pV of ${roughly(pv)} is above zone A (${PV_ZONES.A}), so the nut needs pauses to cool.`,
    "A sliding nut wears, and its life is not calculated: plan to check its play and to replace it.",
  );
  return { topic: "wear", advice, source: isHot ? CONTI : part.source };
};

function about(part: Part, topic: string, advice: string): Advice | undefined {
  return advice === "" ? undefined : { topic, advice, source: part.source };
}

const doubts: Rule = ({ part }) => {
  const isDoubtful = standingOf(part) === "second-hand" || part.note?.includes("Doubtful");
  return about(part, "data", isDoubtful ? `${part.note} Confirm the figures before you order.` : "");
};

const supply: Rule = ({ part, options }) => {
  const longestMm = longestLengthOf(part, options);
  const doubt =
    longestMm === undefined
      ? "No longest length is given"
      : `Its longest length of ${longestMm} mm is inferred`;
  const advice = words(
    part.on_request && "It is made only on request.",
    listedLengthOf(part, options) === undefined && `${doubt}, so ask whether the shaft is made this long.`,
  );
  return about(part, "supply", advice);
};

const materials: Rule = ({ part }) => {
  const { screw_material: screw, nut_material: nut } = part;
  const advice = words(screw && `Screw: ${screw}.`, nut && `Nut: ${nut}.`, limitsOf(part).otherMaterials);
  return about(part, "materials", advice);
};

const lubrication: Rule = ({ part }) => {
  if (part.lubrication !== undefined || mechanismOf(part) !== "ball")
    return about(part, "lubrication", part.lubrication ?? "");
  const advice = "Ask its maker for lubricant and interval. Use no graphite or MoS₂ on a ball screw.";
  return { topic: "lubrication", advice, source: `${THK}; ${HIWIN}` };
};

const RULES = [shortfall, holding, sag, stiffness, shortStroke, wear, doubts, supply, materials, lubrication];

/** The most pressing first. */
export function adviceFor(candidate: Candidate, loadCase: LoadCase): Advice[] {
  return RULES.flatMap((rule) => rule(candidate, loadCase) ?? []);
}
