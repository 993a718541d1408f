import { noData } from "../errors";
import { words } from "../format";
import { choiceOf } from "../input/choice";
import { BRONZE_RATING_FACTOR } from "../mechanics/polymer-nut";
import { CARRY_FBI } from "./data/carry-fbi";
import { CARRY_FBR } from "./data/carry-fbr";
import { CARRY_FGI } from "./data/carry-fgi";
import { CARRY_FGR } from "./data/carry-fgr";
import { CARRY_ZYI } from "./data/carry-zyi";
import { CARRY_ZYR } from "./data/carry-zyr";
import { RONDO } from "./data/rondo";
import { SPEEDLINE_FBE } from "./data/speedline-fbe";
import { SPEEDLINE_ZYE } from "./data/speedline-zye";
import { SPEEDY } from "./data/speedy";
import type { Part } from "./part";
import { type Row, rowsOf } from "./series";

export const EICHENBERGER = "Eichenberger";
/** Longer than standard, and only on request. */
export const EICHENBERGER_LONGEST_MM = 6000;

export const CARRY_SERIES = [CARRY_ZYI, CARRY_ZYR, CARRY_FGI, CARRY_FGR, CARRY_FBI, CARRY_FBR];
export const SPEEDLINE_SERIES = [SPEEDLINE_ZYE, SPEEDLINE_FBE];

export const SPEEDY_NUTS = ["SFM", "SFV", "SFT", "SBM", "SBV", "SBT"] as const;
export type SpeedyNut = (typeof SPEEDY_NUTS)[number];
export const readSpeedyNut = choiceOf(SPEEDY_NUTS, { SFM: "POM POM-C", SBM: "bronze" });

/** Names each row, and spells out the rows that would otherwise share a name. */
function named(rows: readonly Row[], name: (row: Row, inFull: boolean) => string, common: Row): Part[] {
  const short = rows.map((row) => name(row, false));
  return rows.map((row, index) => {
    const isShared = short.indexOf(short[index]!) !== short.lastIndexOf(short[index]!);
    return { part: name(row, isShared), maker: EICHENBERGER, ...common, ...row } as Part;
  });
}

export function speedyParts(): Part[] {
  const name = (row: Row, inFull: boolean): string =>
    words(
      `SGS ${row.nominal_mm}/${row.nominal_lead_mm}`,
      inFull && `g${row.starts}`,
      row.hand === "LH" && "LH",
    );
  return named(rowsOf(SPEEDY), name, { family: "speedy", max_length_mm: 3000 });
}

export function rondoParts(): Part[] {
  const name = (row: Row): string => words(`RGS ${row.nominal_mm}x${row.lead_mm}`, row.hand === "LH" && "LH");
  return named(rowsOf(RONDO), name, { family: "rondo", max_length_mm: 3000 });
}

export function ballScrewParts(family: "carry" | "speedline"): Part[] {
  const name = (row: Row, inFull: boolean): string =>
    words(
      `${family === "carry" ? "KGT" : "KGE"} ${row.nominal_mm}x${row.lead_mm}`,
      row.nut_type,
      row.hand,
      inFull ? row.circuits : parseInt(String(row.circuits)),
      row.wipers === "none" ? "N" : "S",
    );
  const rows = (family === "carry" ? CARRY_SERIES : SPEEDLINE_SERIES).flatMap(rowsOf).map((row) => ({
    ...row,
    speed_characteristic: String(row.nut_type).endsWith("I") ? 60_000 : 80_000,
  }));
  return named(rows, name, { family, max_length_mm: 2800 });
}

export function isBronzeSpeedyNut(nut: string | undefined): boolean {
  return nut?.startsWith("SB") ?? false;
}

/** Why a Speedy size is not made with this nut, or `undefined` where it is. */
export function speedyNutObstacle(screw: Part, nut: SpeedyNut): string | undefined {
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
export function withSpeedyNut(screw: Part, nut: SpeedyNut): Part {
  if (nut === screw.nut_type) return screw;
  if (screw.nut_type !== "SFM")
    throw noData(`${screw.part} already names its nut, so it cannot take ${nut} too.`);
  const obstacle = speedyNutObstacle(screw, nut);
  if (obstacle) throw noData(`${screw.part} is not made with nut ${nut}: ${obstacle}.`);
  const isBronze = isBronzeSpeedyNut(nut);
  const isPreloaded = !nut.endsWith("M");
  const preloadedLength = isBronze ? undefined : screw.preloaded_nut_length_mm;
  return {
    ...screw,
    part: screw.part.replace(/( LH)?$/, ` ${nut}$1`),
    nut_type: nut,
    static_N: isBronze ? Math.round(screw.static_N! * BRONZE_RATING_FACTOR) : screw.static_N,
    nut_length_mm: (isPreloaded ? preloadedLength : screw.bronze_nut_length_mm) as number | undefined,
    on_request: screw.on_request || (isBronze && isPreloaded),
    note: words(screw.note, `Eichenberger's load factors are for nut SFM; we apply them to ${nut} too.`),
  };
}
