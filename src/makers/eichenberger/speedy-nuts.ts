import { noData } from "../../errors";
import { words } from "../../format";
import { choiceOf } from "../../input/choice";
import { BRONZE_RATING_FACTOR } from "../../mechanics/polymer-nut";
import type { Part } from "../part";
import { BRONZE_LUBRICATION, NUT_MATERIALS } from "./materials";

export const SPEEDY_NUTS = ["SFM", "SFV", "SFT", "SBM", "SBV", "SBT"] as const;
export const readSpeedyNut = choiceOf(SPEEDY_NUTS, { SFM: "POM POM-C", SBM: "bronze" });

export function isBronzeSpeedyNut(nut: string | undefined): boolean {
  return nut?.startsWith("SB") ?? false;
}

/** Why a Speedy size is not made with this nut, or `undefined` where it is. */
export function whyNoSpeedyNut(screw: Part, nut: string): string | undefined {
  const isSteep = Number(screw.nominal_lead_mm) >= screw.nominal_mm;
  if (isBronzeSpeedyNut(nut) && screw.bronze_nut_length_mm === undefined) return "it has no bronze nut";
  if (nut.endsWith("M")) return undefined;
  if (screw.preloaded_nut_length_mm === undefined) return "it has no preloaded nut";
  if (nut.endsWith("V") && isSteep)
    return "axial preload is for leads below the diameter, so it takes torsion preload";
  if (nut.endsWith("T") && !isSteep)
    return "torsion preload is for leads from the diameter up, so it takes axial preload";
  return undefined;
}

/** A Speedy, as the catalog lists it, with another of its nuts. */
export function withSpeedyNut(screw: Part, nut: string): Part {
  if (nut === screw.nut_type) return screw;
  if (screw.nut_type !== "SFM")
    throw noData(`${screw.part} already names its nut, so it cannot take ${nut} too.`);
  const reason = whyNoSpeedyNut(screw, nut);
  if (reason) throw noData(`${screw.part} is not made with nut ${nut}: ${reason}.`);
  const isBronze = isBronzeSpeedyNut(nut);
  const isPreloaded = !nut.endsWith("M");
  const preloadedLength = isBronze ? undefined : screw.preloaded_nut_length_mm;
  return {
    ...screw,
    part: screw.part.replace(/( LH)?$/, ` ${nut}$1`),
    nut_type: nut,
    nut_material: NUT_MATERIALS[nut],
    lubrication: isBronze ? BRONZE_LUBRICATION : screw.lubrication,
    static_N: isBronze ? Math.round(screw.static_N! * BRONZE_RATING_FACTOR) : screw.static_N,
    nut_length_mm: (isPreloaded ? preloadedLength : screw.bronze_nut_length_mm) as number | undefined,
    ...(isPreloaded && { assumed: "the nut's preload is not counted in load or torque" }),
    on_request: screw.on_request || (isBronze && isPreloaded),
    note: words(screw.note, `Eichenberger's load factors are for nut SFM; we apply them to ${nut} too.`),
  };
}
