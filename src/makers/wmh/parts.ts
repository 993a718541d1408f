import { once } from "../../cache";
import { NO_SOLID_LUBRICANT } from "../model-parts";
import type { Part } from "../part";
import { type Row, rowsOf } from "../series";
import { WMH_FSC } from "./tables/fsc";
import { WMH_FSH } from "./tables/fsh";
import { WMH_FSI } from "./tables/fsi";
import { WMH_FSR } from "./tables/fsr";
import { WMH_RSB } from "./tables/rsb";
import { WMH_SHAFTS } from "./tables/shafts";
import { WMH_SSV } from "./tables/ssv";

export const WMH_HERION = "WMH Herion";

export const WMH_NUT_SERIES = [WMH_FSI, WMH_FSR, WMH_FSC, WMH_FSH, WMH_RSB, WMH_SSV];

const LUBRICATION = `Grease K2K, topped up after the first 2 to 3 months and then every 6 to 10 months, or mineral oil of at least 50 mm²/s at 40 °C. ${NO_SOLID_LUBRICANT}`;

/** The limit on nominal diameter × rpm: internal, end-cap or segment, and external ball returns. */
const SPEED_CHARACTERISTICS: Readonly<Record<string, number>> = {
  FSI: 100_000,
  FSR: 100_000,
  RSB: 100_000,
  FSC: 125_000,
  FSH: 125_000,
  SSV: 70_000,
};

/** WMH's rule leaves a lead of exactly 20 or 40 open; the longer overrun is taken. */
function overrun(leadMm: number): number {
  if (leadMm <= 20) return 4 * leadMm;
  return (leadMm <= 40 ? 3 : 2.5) * leadMm;
}

function asPart(row: Row, family: "wmh" | "wmh-shaft"): Part {
  const overrun_mm = overrun(Number(row.lead_mm));
  return {
    maker: WMH_HERION,
    family,
    hand: "RH",
    on_request: false,
    process: "rolled",
    lubrication: LUBRICATION,
    overrun_mm,
    ...row,
  } as Part;
}

export const wmhShaftParts = once(() => rowsOf(WMH_SHAFTS).map((row) => asPart(row, "wmh-shaft")));

/** A nut brings its shaft's root diameter, longest stock length and note. */
export const wmhNutParts = once((): Part[] => {
  const shafts = rowsOf(WMH_SHAFTS);
  return WMH_NUT_SERIES.flatMap(rowsOf).map((nut) => {
    const longest = shafts
      .filter((row) => row.nominal_mm === nut.nominal_mm && row.lead_mm === nut.lead_mm)
      .at(-1);
    const fromShaft = { root_mm: longest?.root_mm, max_length_mm: longest?.length_mm, note: longest?.note };
    return asPart(
      { ...fromShaft, ...nut, speed_characteristic: SPEED_CHARACTERISTICS[String(nut.nut_type)] },
      "wmh",
    );
  });
});

/** `T3` in `R16-5T3-FSI`. */
export function namedCircuits({ part }: Part): string {
  return /[A-Z]\d(?=-[A-Z])/.exec(part)![0];
}
