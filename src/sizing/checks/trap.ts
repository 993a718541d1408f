import { hasBronzeNut, hasPlasticNut, nutMaterialOf } from "../../catalog/properties/nut-material";
import type { Part } from "../../catalog/part";
import { threadOf } from "../../catalog/threads";
import { unknownAreaText } from "../../catalog/properties/trap-nut";
import { numberText } from "../../format";
import { LONG_NUT_DIAMETERS } from "../../makers/thread";
import { INERTIA_FACTORS, PRESSURE_LIMIT, PV_ZONES } from "../../mechanics/nut-wear";
import { bearingArea } from "../../mechanics/trapezoid";
import { amount, joined, sentence, type Wording } from "../../sentence";
import { math, option, partFigure, step, unknownBecause, upTo } from "../expression/build";
import type { Expression, OptionValue } from "../expression/expression";
import type { SizingOptions } from "../options";
import { isZoneByDuty, ZONE_B_DUTY } from "../options/uses";
import type { Check } from "./check";
import { DUTY, field, LEAD, LOAD, LOAD_FACTOR, PEAK_LOAD, SPEED } from "./quantities";

const PV_UNIT = "N/mm²·m/min";

function areaOf(part: Part): number | undefined {
  if (part.bearing_area_mm2 !== undefined || part.nut_type !== undefined) return part.bearing_area_mm2;
  return bearingArea(threadOf(part), LONG_NUT_DIAMETERS * part.nominal_mm);
}

/** The bronze zone in force, or `undefined` where the limit is given as a number. */
function zoneOf(options: SizingOptions): string | undefined {
  if (isZoneByDuty(options)) return options.duty! > ZONE_B_DUTY ? "A" : "B";
  const { pv_limit = "A" } = options;
  return typeof pv_limit === "string" ? pv_limit : undefined;
}

function assumedNut(part: Part, options: SizingOptions): Wording | undefined {
  const isTakenAsBronze = !part.nut_type && !part.nut_material && typeof options.pv_limit !== "number";
  const nut = isTakenAsBronze ? "bronze nut" : "nut";
  const hasLength = part.nut_type !== undefined || part.bearing_area_mm2 !== undefined;
  const lengthText = sentence`${nut} ${LONG_NUT_DIAMETERS}·d long (${amount(LONG_NUT_DIAMETERS * part.nominal_mm, "mm")})`;
  const texts = [
    nutMaterialOf(part) === "brass" && "brass counts as bronze",
    hasLength ? isTakenAsBronze && nut : lengthText,
  ];
  return texts.some(Boolean) ? joined(texts, "; ") : undefined;
}

function otherNutText(part: Part): string {
  const nut = part.nut_type ? `Nut ${part.nut_type}` : "The nut";
  return hasPlasticNut(part) ? `${nut} is plastic, not bronze` : `${nut} is not known to be bronze`;
}

const PITCH_DIAMETER = field("pitch_diameter_mm", ["d₂", "Pitch diameter", "mm"]);
const AREA = partFigure(["A_nut", "Bearing area of the nut", "mm²"], areaOf, {
  missing: (part) => unknownAreaText({ ...part, part: `nut ${part.nut_type}` }),
  assumed: assumedNut,
});
const PV_LIMIT = option("pv_limit", ["pV₀", "pV limit", PV_UNIT], {
  read: ({ pv_limit }) => (typeof pv_limit === "string" ? PV_ZONES[pv_limit] : pv_limit),
  fallback: PV_ZONES.A,
  assumed: "pV zone A",
  words: PV_ZONES,
});
const PV_LIMIT_BY_DUTY: OptionValue = {
  ...PV_LIMIT,
  fallback: upTo(DUTY, [[ZONE_B_DUTY, PV_ZONES.B]], PV_ZONES.A),
  assumed: `pV zone B up to ${100 * ZONE_B_DUTY} % duty, and zone A above`,
};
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
    id: "pv",
    unit: PV_UNIT,
    demand: PV,
    limit: step(["pV_per", "Admissible pV", PV_UNIT], admissible),
    method: "Conti's method",
    remark(part, options) {
      const zone = zoneOf(options);
      return `on ${numberText(areaOf(part)!)} mm²${zone ? ` of lubricated bronze, zone ${zone}` : ""}`;
    },
    byStep: true,
    proportionalTo: LOAD,
  };
}

const WEAR = pvCheck(math`${PV_LIMIT} * ${INERTIA_FACTOR}`);
const WEAR_BY_DUTY = pvCheck(math`${PV_LIMIT_BY_DUTY} * ${INERTIA_FACTOR}`);
const WEAR_WITHOUT_LIMIT = pvCheck(
  unknownBecause((part) => sentence`${otherNutText(part)}, so give pv_limit as a number.`),
);

const FLANK_PRESSURE: Check = {
  id: "flankPressure",
  unit: "N/mm²",
  demand: step(["p", "Flank pressure", "N/mm²"], math`${PEAK_LOAD} / ${AREA}`),
  limit: option("pressure_limit", ["p_per", "Pressure limit", "N/mm²"], {
    fallback: PRESSURE_LIMIT,
    assumed: sentence`flank pressure up to bronze's ${amount(PRESSURE_LIMIT, "N/mm²")}`,
  }),
  method: "the default limit is the textbooks' usual one for steel on bronze",
};

const FLANK_PRESSURE_WITHOUT_LIMIT: Check = {
  ...FLANK_PRESSURE,
  limit: step(
    ["p_per", "Permissible flank pressure", "N/mm²"],
    unknownBecause((part) => sentence`${otherNutText(part)}, so give its maker's pressure_limit.`),
  ),
  method: "a plastic nut has no default limit",
};

/** The zones hold for bronze alone. */
export function threadChecks(part: Part, options: SizingOptions): Check[] {
  if (zoneOf(options) && !hasBronzeNut(part)) return [WEAR_WITHOUT_LIMIT];
  return [isZoneByDuty(options) ? WEAR_BY_DUTY : WEAR];
}

export function flankPressureCheck(part: Part, { pressure_limit }: SizingOptions): Check {
  return hasPlasticNut(part) && pressure_limit === undefined ? FLANK_PRESSURE_WITHOUT_LIMIT : FLANK_PRESSURE;
}
