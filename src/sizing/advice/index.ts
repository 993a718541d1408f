import { namesakeOf } from "../../catalog/replacements/namesakes";
import { hasBronzeNut } from "../../catalog/properties/nut-material";
import { mechanismOf, type Part } from "../../catalog/part";
import {
  backEfficiencyOf,
  isDoubtful,
  leadAngleOf,
  selfLockingOf,
  strengthRoot,
  weighingDiameter,
} from "../../catalog/properties";
import { CONTI, HIWIN, THK } from "../../catalog/tables/sources";
import { attempt, ScrewSheetError } from "../../errors";
import { numberText, words } from "../../format";
import { limitsOf, tierOf } from "../../makers";
import { backTorque } from "../../mechanics/drive";
import { PV_ZONES } from "../../mechanics/nut-wear";
import { shaftSag, shaftStiffness } from "../../mechanics/shaft";
import { type Amount, amount, joined, sentence, type Wording } from "../../sentence";
import type { Candidate } from "../candidate";
import { listedLengthOf, longestLengthOf } from "../checks/lengths";
import { SHORT_STROKE } from "../checks/nut-life";
import type { LoadCase } from "../load/load-case";
import { failureText } from "../part-check";
import { countsShortStroke, shortStrokeOf } from "../short-stroke";
import { slowerLift } from "./slower-lift";

/** What an engineer would add to a pass. */
export interface Advice {
  readonly topic: string;
  readonly advice: string;
  readonly source: string;
}

export type Topic =
  | "checks"
  | "holding"
  | "brake"
  | "sag"
  | "stiffness"
  | "short stroke"
  | "wear"
  | "data"
  | "supply"
  | "materials"
  | "lubrication"
  | "lift speed"
  | "ratings";

/** Advice with its amounts. */
export interface AdviceItem {
  readonly topic: Topic;
  readonly advice: Wording;
  readonly source: string;
}

type Rule = (candidate: Candidate, loadCase: LoadCase) => AdviceItem | undefined;

/** Our judgement of the span over diameter, and of the sag, beyond which a shaft is slender. */
const SLENDER = { diameters: 60, sagMm: 0.2 };
/** Our judgement: a well oiled thread's friction may fall to 0.07, which holds no steeper angle. */
const OILED_FRICTION_ANGLE_DEG = 4;
/** Our judgement: about half of what a rolled screw's lead may be out over 300 mm. */
const NOTABLE_STRETCH_UM = 25;

function roughly(value: number, unit: string = ""): Amount {
  return amount(Number(value.toPrecision(3)), unit);
}

/** Advice alone would read like a pass. */
const shortfall: Rule = (candidate, loadCase) => {
  const verdict = candidate.verdict(loadCase);
  if (verdict === "pass") return undefined;
  const reason = attempt(() => candidate.utilization(loadCase));
  const advice =
    verdict === "not checked" && reason instanceof ScrewSheetError
      ? reason.wording
      : sentence`It fails ${failureText(candidate.governing(loadCase)!)}.`;
  return { topic: "checks", advice, source: "SCREW.CHECK" };
};

const holding: Rule = ({ part, options }, { loadN }) => {
  const locking = selfLockingOf(part);
  if (locking === "yes") return undefined;
  if (locking === "at rest") {
    const angleDeg = leadAngleOf(part);
    const mayRunDown = angleDeg > OILED_FRICTION_ANGLE_DEG;
    const advice = joined([
      "It holds its load at rest, but vibration may loosen it.",
      mayRunDown &&
        sentence`Its lead angle of ${roughly(angleDeg, "°")} is above ${OILED_FRICTION_ANGLE_DEG}°, so it may run down when well oiled.`,
      "Where a falling load would do harm, secure it by other means too.",
    ]);
    const source = mayRunDown ? `${CONTI}; ${OILED_FRICTION_ANGLE_DEG}° is our judgement` : CONTI;
    return { topic: "holding", advice, source };
  }
  const torque = backTorque(part.lead_mm, Math.max(loadN, options.peak_load ?? 0), backEfficiencyOf(part));
  const advice = sentence`It back-drives: a vertical or inclined axis drops when the power is off, and needs a brake. The highest load turns the screw with ${roughly(torque, "N·m")}.`;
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
  const advice = sentence`Lying horizontal, this span of ${Math.round(diameters)} diameters sags up to ${roughly(sagMm, "mm")} under its own weight. Where that matters, ${mounting === "fixed-fixed" ? "" : "fix both ends, "}support the shaft along its length or take a thicker one.`;
  return {
    topic: "sag",
    advice,
    source: `Beam theory; ${SLENDER.diameters} diameters and ${SLENDER.sagMm} mm are our judgement`,
  };
};

/** An axis that positions depends on its stiffness, which only `max_lost_motion` checks. */
const stiffness: Rule = ({ part, options }, { loadN, spanMm, mounting }) => {
  const root = strengthRoot(part);
  if (
    options.use !== "positioning" ||
    options.max_lost_motion !== undefined ||
    root === undefined ||
    mounting === "supported-supported"
  )
    return undefined;
  const yieldUm = loadN / shaftStiffness(root, spanMm, mounting);
  if (yieldUm <= NOTABLE_STRETCH_UM) return undefined;
  const advice = sentence`The shaft alone gives way by up to ${roughly(yieldUm, "µm")} under the load, and nut and bearings add to that. Where that is too much, take a thicker one: use=machining sizes for it.`;
  return { topic: "stiffness", advice, source: "Hooke's law, on the root" };
};

const shortStroke: Rule = (candidate, loadCase) => {
  const strokeMm = shortStrokeOf(candidate, loadCase);
  if (strokeMm === undefined) return undefined;
  const stroke = sentence`${candidate.options.stroke === undefined ? "at most " : ""}${amount(strokeMm, "mm")}`;
  const remedy = countsShortStroke(candidate)
    ? "The life counts a load_factor of at least 3 for that, and HIWIN goes up to 5."
    : "Check the life with a load_factor of 3 to 5.";
  const advice = sentence`A stroke of ${stroke} is under ${SHORT_STROKE.nutLengths} nut lengths, so it wears one spot and spreads little grease. ${remedy}`;
  return { topic: "short stroke", advice, source: HIWIN };
};

const wear: Rule = (candidate, loadCase) => {
  const {
    part,
    options: { fi = 1 },
  } = candidate;
  if (mechanismOf(part) === "ball") return undefined;
  const pv = candidate.measure("pv", loadCase)?.demand ?? 0;
  const isHot = hasBronzeNut(part) && pv > PV_ZONES.A * fi;
  const zoneA = sentence`${roughly(PV_ZONES.A * fi)}${fi === 1 ? "" : ` with fi ${numberText(fi)}`}`;
  const advice = joined([
    isHot && sentence`A pV of ${roughly(pv)} is above zone A (${zoneA}), so the nut needs pauses to cool.`,
    "A sliding nut wears, and its life is not calculated: plan to check its play and to replace it.",
  ]);
  return { topic: "wear", advice, source: isHot ? CONTI : part.source };
};

const liftSpeed: Rule = ({ part, options }, loadCase) => {
  const isLift = options.use === "lifting" || Boolean(options.self_locking);
  const slower = isLift && mechanismOf(part) === "trap" && slowerLift(options, loadCase);
  if (!slower) return undefined;
  const advice = joined([
    slower.atFullSpeed
      ? `At this speed, pV alone calls for a screw as thick as ${slower.atFullSpeed.part}.`
      : "At this speed, pV alone leaves no thread in the catalog.",
    sentence`The smaller ${slower.part.part} passes at up to ${amount(slower.speedMmS, "mm/s")}.`,
    "For a faster lift, a ball screw with a brake is the usual answer.",
  ]);
  return { topic: "lift speed", advice, source: `pV after the ${CONTI}; the rest is our judgement` };
};

const ratings: Rule = ({ part }) => {
  const other = namesakeOf(part);
  const [ownN, otherN] = [part.dynamic_N, other?.dynamic_N];
  if (!other || !ownN || !otherN || ownN === otherN) return undefined;
  const advice = joined([
    sentence`${part.maker} rates this nut at ${roughly(ownN / 1000, "kN")}, and ${other.maker} rates its ${other.process!} nut of that name at ${roughly(otherN / 1000, "kN")}.`,
    otherN < ownN && `The lower rating gives ${Math.round(100 * (otherN / ownN) ** 3)} % of the life.`,
    "Ask which holds for the nut that you buy.",
  ]);
  return { topic: "ratings", advice, source: `${part.source}; ${other.source}` };
};

function about(part: Part, topic: Topic, advice: Wording): AdviceItem | undefined {
  return String(advice) === "" ? undefined : { topic, advice, source: part.source };
}

const doubts: Rule = ({ part }) => {
  const needsConfirming = tierOf(part) === "second-hand" || isDoubtful(part);
  return about(part, "data", needsConfirming ? `${part.note} Confirm the figures before you order.` : "");
};

const supply: Rule = ({ part, options }) => {
  const longestMm = longestLengthOf(part, options);
  const doubt =
    longestMm === undefined
      ? "No longest length is given"
      : sentence`Its longest length of ${amount(longestMm, "mm")} is inferred`;
  const advice = joined([
    part.on_request && "It is made only on request.",
    listedLengthOf(part, options) === undefined &&
      sentence`${doubt}, so ask whether the shaft is made this long.`,
  ]);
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

const RULES = [
  shortfall,
  holding,
  sag,
  stiffness,
  shortStroke,
  wear,
  doubts,
  supply,
  materials,
  lubrication,
  liftSpeed,
  ratings,
];

/** Formulas pick rows by position, so a new rule goes last. */
export function adviceItemsFor(candidate: Candidate, loadCase: LoadCase): AdviceItem[] {
  return RULES.flatMap((rule) => rule(candidate, loadCase) ?? []);
}

/** In metric units. */
export function adviceFor(candidate: Candidate, loadCase: LoadCase): Advice[] {
  return adviceItemsFor(candidate, loadCase).map((item) => ({ ...item, advice: String(item.advice) }));
}
