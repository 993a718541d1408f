import type { Part } from "../../catalog/part";
import { threadOf } from "../../catalog/threads";
import { unknownAreaText } from "../../catalog/trap-nut";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import { LONG_NUT_DIAMETERS } from "../../makers/thread";
import { INERTIA_FACTORS, PRESSURE_LIMIT, PV_ZONES } from "../../mechanics/nut-wear";
import { bearingArea } from "../../mechanics/trapezoid";
import { math, option, partFigure, step, unknownBecause } from "../expression/build";
import type { Expression } from "../expression/expression";
import type { SizingOptions } from "../options";
import type { Check } from "./check";
import { field, LEAD, LOAD, LOAD_FACTOR, PEAK_LOAD, SPEED } from "./quantities";

const PV_UNIT = "N/mm²·m/min";

/** A nut that is not named is taken to be bronze. */
export function hasBronzeNut(part: Part): boolean {
  const { nut_type } = part;
  return nut_type === undefined || limitsOf(part).hasBronzeNut || /bronze/i.test(nut_type);
}

function areaOf(part: Part): number | undefined {
  if (part.bearing_area_mm2 !== undefined || part.nut_type !== undefined) return part.bearing_area_mm2;
  return bearingArea(threadOf(part), LONG_NUT_DIAMETERS * part.nominal_mm);
}

function zoneOf({ pv_limit = "A" }: SizingOptions): string | undefined {
  return typeof pv_limit === "string" ? pv_limit : undefined;
}

function assumedNut(part: Part, options: SizingOptions): string | undefined {
  if (part.nut_type !== undefined) return undefined;
  const material = zoneOf(options) ? "bronze nut" : "nut";
  if (part.bearing_area_mm2 !== undefined) return zoneOf(options) && material;
  return `${material} ${LONG_NUT_DIAMETERS}·d long (${figure(LONG_NUT_DIAMETERS * part.nominal_mm)} mm)`;
}

const PITCH_DIAMETER = field("pitch_diameter_mm", ["d₂", "Pitch diameter", "mm"]);
const AREA = partFigure(["area", "Bearing area of the nut", "mm²"], areaOf, {
  missing: (part) => unknownAreaText({ ...part, part: `nut ${part.nut_type}` }),
  assumed: assumedNut,
});
const PV_LIMIT = option("pv_limit", ["pV₀", "pV limit", PV_UNIT], {
  read: ({ pv_limit }) => (typeof pv_limit === "string" ? PV_ZONES[pv_limit] : pv_limit),
  fallback: PV_ZONES.A,
  assumed: "pV zone A",
  words: PV_ZONES,
});
const INERTIA_FACTOR = option("fi", ["f_i", "Inertia factor"], {
  fallback: 1,
  assumed: "fi 1",
  words: INERTIA_FACTORS,
});

const SLIDING_SPEED = step(
  ["V_st", "Sliding speed", "m/min"],
  math`0.06 * ${SPEED} * (1 + (π * ${PITCH_DIAMETER} / ${LEAD})^2)^0.5`,
);
const PV = step(["pV", "pV value", PV_UNIT], math`${LOAD_FACTOR} * ${LOAD} / ${AREA} * ${SLIDING_SPEED}`);

function pvCheck(admissible: Expression): Check {
  return {
    name: "pV",
    unit: PV_UNIT,
    demand: PV,
    limit: step(["pV_per", "Admissible pV", PV_UNIT], admissible),
    method: "Conti's method",
    remark(part, options) {
      const zone = zoneOf(options);
      return `on ${figure(areaOf(part)!)} mm²${zone ? ` of lubricated bronze, zone ${zone}` : ""}`;
    },
    byStep: true,
  };
}

const WEAR = pvCheck(math`${PV_LIMIT} * ${INERTIA_FACTOR}`);
const WEAR_WITHOUT_LIMIT = pvCheck(
  unknownBecause(
    (_, { nut_type }) => `Nut ${nut_type} is not known to be bronze, so give pv_limit as a number.`,
  ),
);

export const FLANK_PRESSURE: Check = {
  name: "flank pressure",
  unit: "N/mm²",
  demand: step(["p", "Flank pressure", "N/mm²"], math`${PEAK_LOAD} / ${AREA}`),
  limit: option("pressure_limit", ["p_per", "Pressure limit", "N/mm²"], {
    fallback: PRESSURE_LIMIT,
    assumed: `flank pressure up to bronze's ${PRESSURE_LIMIT} N/mm²`,
  }),
  method: "the default limit is the textbooks' usual one for steel on bronze",
};

/** The zones hold for bronze alone. */
export function threadChecks(part: Part, options: SizingOptions): Check[] {
  return [zoneOf(options) && !hasBronzeNut(part) ? WEAR_WITHOUT_LIMIT : WEAR];
}
