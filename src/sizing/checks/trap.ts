import type { Part } from "../../catalog/part";
import { threadOf } from "../../catalog/threads";
import { unknownAreaText } from "../../catalog/trap-nut";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import { LONG_NUT_DIAMETERS } from "../../makers/thread";
import { PV_ZONES, pvValue } from "../../mechanics/nut-wear";
import { bearingArea, slidingSpeed } from "../../mechanics/trapezoid";
import type { SizingOptions } from "../options";
import { type Check, NO_DATA, notChecked, unlessGiven } from "./check";

const UNIT = "N/mm²·m/min";

/** A nut that is not named is taken to be bronze. */
export function hasBronzeNut(part: Part): boolean {
  const { nut_type } = part;
  return nut_type === undefined || limitsOf(part).hasBronzeNut || /bronze/i.test(nut_type);
}

function assumedNut(part: Part, isZone: boolean): string | undefined {
  if (part.nut_type !== undefined) return undefined;
  const material = isZone ? "bronze nut" : "nut";
  if (part.bearing_area_mm2 !== undefined) return isZone ? material : undefined;
  return `${material} ${LONG_NUT_DIAMETERS}·d long (${LONG_NUT_DIAMETERS * part.nominal_mm} mm)`;
}

export function pvCheck(part: Part, options: SizingOptions): Check {
  const { pv_limit = "A", fi = 1 } = options;
  const thread = threadOf(part);
  if (part.bearing_area_mm2 === undefined && part.nut_type !== undefined) {
    return notChecked("pV", UNIT, () => NO_DATA, unknownAreaText({ ...part, part: `nut ${part.nut_type}` }));
  }
  const area = part.bearing_area_mm2 ?? bearingArea(thread, LONG_NUT_DIAMETERS * part.nominal_mm);
  const demand: Check["demand"] = ({ loadN, speedMmS }) => pvValue(thread, loadN, speedMmS, area);
  const isZone = typeof pv_limit === "string";
  if (isZone && !hasBronzeNut(part)) {
    return notChecked(
      "pV",
      UNIT,
      demand,
      `Nut ${part.nut_type} is not known to be bronze, so give pv_limit as a number.`,
    );
  }
  const limit = isZone ? PV_ZONES[pv_limit] : pv_limit;
  const assumed = [assumedNut(part, isZone), unlessGiven(options.pv_limit, "pV zone A")];
  return {
    name: "pV",
    unit: UNIT,
    demand,
    limit: () => limit * fi,
    basis: ({ loadN, speedMmS }) =>
      `pV = F / area · V_st = ${figure(loadN)} / ${figure(area)} mm² · ${figure(slidingSpeed(thread, speedMmS))} m/min; ` +
      `limit = ${figure(limit)}${isZone ? ` (lubricated bronze, zone ${pv_limit})` : ""} · f_i ${figure(fi)}`,
    assumed: assumed.filter(Boolean).join("; ") || undefined,
  };
}
