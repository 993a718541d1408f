import { WMH_FSC } from "./data/wmh-fsc";
import { WMH_FSH } from "./data/wmh-fsh";
import { WMH_FSI } from "./data/wmh-fsi";
import { WMH_FSR } from "./data/wmh-fsr";
import { WMH_RSB } from "./data/wmh-rsb";
import { WMH_SHAFTS } from "./data/wmh-shafts";
import { WMH_SSV } from "./data/wmh-ssv";
import type { Part } from "./part";
import { type Row, rowsOf } from "./series";

export const WMH_NUT_SERIES = [WMH_FSI, WMH_FSR, WMH_FSC, WMH_FSH, WMH_RSB, WMH_SSV];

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
  return { maker: "WMH Herion", family, hand: "RH", on_request: false, overrun_mm, ...row } as Part;
}

export function wmhShaftParts(): Part[] {
  return rowsOf(WMH_SHAFTS).map((row) => asPart(row, "wmh-shaft"));
}

/** A nut brings its shaft's root diameter, longest stock length and note. */
export function wmhNutParts(): Part[] {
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
}
