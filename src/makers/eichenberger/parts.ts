import { once } from "../../cache";
import { words } from "../../format";
import type { Family, Part } from "../part";
import { type Row, rowsOf } from "../series";
import { BALL_SCREWS, NUT_MATERIALS, SLIDING } from "./materials";
import { CARRY_FBI } from "./tables/carry-fbi";
import { CARRY_FBR } from "./tables/carry-fbr";
import { CARRY_FGI } from "./tables/carry-fgi";
import { CARRY_FGR } from "./tables/carry-fgr";
import { CARRY_ZYI } from "./tables/carry-zyi";
import { CARRY_ZYR } from "./tables/carry-zyr";
import { RONDO } from "./tables/rondo";
import { SPEEDLINE_FBE } from "./tables/speedline-fbe";
import { SPEEDLINE_ZYE } from "./tables/speedline-zye";
import { SPEEDY } from "./tables/speedy";

export const EICHENBERGER = "Eichenberger";
/** Longer than standard, and only on request. */
export const LONGEST_MM = 6000;

export const PREFIXES: Readonly<Record<Family, string>> = {
  speedy: "SGS",
  rondo: "RGS",
  carry: "KGT",
  speedline: "KGE",
};

export const TITLES = {
  speedy: "Speedy high-helix lead screw",
  rondo: "Rondo round-thread lead screw",
  carry: "Carry ball screw",
  speedline: "Carry Speedline high-helix ball screw",
} as const;

export function isBallScrew({ family }: { readonly family?: Family }): boolean {
  return family === "carry" || family === "speedline";
}

export const CARRY_SERIES = [CARRY_ZYI, CARRY_ZYR, CARRY_FGI, CARRY_FGR, CARRY_FBI, CARRY_FBR];
export const SPEEDLINE_SERIES = [SPEEDLINE_ZYE, SPEEDLINE_FBE];

/** Names each row, and spells out the rows that would otherwise share a name. */
function named(rows: readonly Row[], name: (row: Row, inFull: boolean) => string, common: Row): Part[] {
  const short = rows.map((row) => name(row, false));
  return rows.map((row, index) => {
    const isShared = short.indexOf(short[index]!) !== short.lastIndexOf(short[index]!);
    return { part: name(row, isShared), maker: EICHENBERGER, process: "rolled", ...common, ...row } as Part;
  });
}

export const speedyParts = once((): Part[] => {
  const name = (row: Row, inFull: boolean): string =>
    words(
      `SGS ${row.nominal_mm}/${row.nominal_lead_mm}`,
      inFull && `g${row.starts}`,
      row.hand === "LH" && "LH",
    );
  return named(rowsOf(SPEEDY), name, {
    family: "speedy",
    max_length_mm: 3000,
    ...SLIDING,
    nut_material: NUT_MATERIALS.SFM,
  });
});

export const rondoParts = once((): Part[] => {
  const name = (row: Row): string => words(`RGS ${row.nominal_mm}x${row.lead_mm}`, row.hand === "LH" && "LH");
  return named(rowsOf(RONDO), name, {
    family: "rondo",
    max_length_mm: 3000,
    ...SLIDING,
    nut_material: NUT_MATERIALS.RFM,
  });
});

function ballScrewParts(family: "carry" | "speedline"): Part[] {
  const name = (row: Row, inFull: boolean): string =>
    words(
      `${PREFIXES[family]} ${row.nominal_mm}x${row.lead_mm}`,
      row.nut_type,
      row.hand,
      inFull ? row.circuits : parseInt(String(row.circuits)),
      row.wipers === "none" ? "N" : "S",
    );
  const rows = (family === "carry" ? CARRY_SERIES : SPEEDLINE_SERIES).flatMap(rowsOf).map((row) => ({
    ...row,
    speed_characteristic: String(row.nut_type).endsWith("I") ? 60_000 : 80_000,
  }));
  return named(rows, name, { family, max_length_mm: 2800, ...BALL_SCREWS[family] });
}

export const carryParts = once(() => ballScrewParts("carry"));
export const speedlineParts = once(() => ballScrewParts("speedline"));
