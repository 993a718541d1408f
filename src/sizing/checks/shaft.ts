import { mechanismOf, type Part } from "../../catalog/part";
import { notGivenText, strengthRoot } from "../../catalog/properties";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import { rpmAt } from "../../mechanics/drive";
import { ASSEMBLY_DIVISORS } from "../../mechanics/nut-wear";
import * as shaft from "../../mechanics/shaft";
import type { SizingOptions } from "../options";
import { type Check, NO_DATA, notChecked, peakLoad, unlessGiven } from "./check";

export function rpmDemand({ lead_mm }: Part): Check["demand"] {
  return ({ speedMmS }) => rpmAt(lead_mm, speedMmS);
}

/** A Tr thread takes Conti's divisor in place of the speed factor, never both. */
function whirlingMargin(
  part: Part,
  options: SizingOptions,
): { factor: number; text: string; assumed?: string } {
  if (mechanismOf(part) === "trap") {
    const { assembly = ASSEMBLY_DIVISORS.average } = options;
    const assumed = unlessGiven(options.assembly, "average assembly");
    return { factor: 1 / assembly, text: `/ ${figure(assembly)} (Conti's assembly divisor)`, assumed };
  }
  const { speed_factor = shaft.DEFAULT_SPEED_FACTOR } = options;
  const assumed = unlessGiven(options.speed_factor, `speed factor ${speed_factor}`);
  return { factor: speed_factor, text: `· ${figure(speed_factor)}`, assumed };
}

function whirling(part: Part, root: number, options: SizingOptions): Check {
  const { factor, text, assumed } = whirlingMargin(part, options);
  return {
    name: "whirling",
    unit: "rpm",
    demand: rpmDemand(part),
    limit: ({ spanMm, mounting }) => shaft.criticalSpeed(root, spanMm, mounting) * factor,
    basis: ({ speedMmS, spanMm, mounting }) =>
      `n = 60 · ${figure(speedMmS)} mm/s / ${part.lead_mm} mm; limit = K_D · 10⁶ · root / span² = ` +
      `${shaft.WHIRLING_CONSTANTS[mounting]} · 10⁶ · ${root} / ${figure(spanMm)}² ${text}, ${mounting}`,
    assumed,
  };
}

function buckling(root: number, options: SizingOptions): Check {
  const {
    buckling_safety: safety = shaft.DEFAULT_BUCKLING_SAFETY,
    buckling_length,
    buckling_mounting,
  } = options;
  return {
    name: "buckling",
    unit: "N",
    demand: peakLoad(options),
    limit: ({ spanMm, mounting }) =>
      shaft.eulerLoad(root, buckling_length ?? spanMm, buckling_mounting?.ends ?? mounting) / safety,
    basis: ({ spanMm, mounting }) =>
      `limit = K_B · 10³ · root⁴ / length² / safety = ${shaft.BUCKLING_CONSTANTS[buckling_mounting?.ends ?? mounting]} · 10³ · ` +
      `${root}⁴ / ${figure(buckling_length ?? spanMm)}² / ${figure(safety)}, ${buckling_mounting?.ends ?? mounting}; ` +
      "K_B is derived from Euler's formula",
    assumed: unlessGiven(options.buckling_safety, `buckling safety ${safety}`),
  };
}

function stress(root: number, options: SizingOptions): Check {
  const [load, area] = [peakLoad(options), shaft.sectionArea(root)];
  return {
    name: "shaft stress",
    unit: "N/mm²",
    demand: (loadCase) => load(loadCase) / area,
    limit: () => shaft.STRESS_LIMIT,
    basis: (loadCase) =>
      `σ = F / (π · root² / 4) = ${figure(load(loadCase))} / (π · ${root}² / 4); the limit is THK's`,
  };
}

/** A user's own part is checked for length only where its table gives one. */
function length(part: Part, { on_request }: SizingOptions): Check[] {
  const byRequest = on_request ? limitsOf(part).longestOnRequestMm : undefined;
  const longest = byRequest ?? part.length_mm ?? (part.max_length_mm as number | undefined);
  if (longest === undefined) return [];
  const kind = byRequest ? "longest length on request" : "longest standard length";
  return [
    {
      name: "length",
      unit: "mm",
      demand: ({ spanMm }) => spanMm,
      limit: () => longest,
      basis: ({ spanMm }) =>
        `span ${figure(spanMm)} mm against the ${kind}, ${longest} mm; bearing seats come on top`,
    },
  ];
}

/** The checks that every screw gets. */
export function shaftChecks(part: Part, options: SizingOptions): Check[] {
  const root = strengthRoot(part);
  const reason = notGivenText(part, "root_mm");
  const checks =
    root === undefined
      ? [
          notChecked("whirling", "rpm", rpmDemand(part), reason),
          notChecked("buckling", "N", peakLoad(options), reason),
          notChecked("shaft stress", "N/mm²", () => NO_DATA, reason),
        ]
      : [whirling(part, root, options), buckling(root, options), stress(root, options)];
  return [
    ...checks.filter(({ name }) => !(options.tension && name === "buckling")),
    ...length(part, options),
  ];
}
