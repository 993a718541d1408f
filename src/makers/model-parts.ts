// For makers whose ball screws go by one model name, such as SFU1605-4, for screw and nut together.

import { perObject } from "../cache";
import type { Hand, Part } from "./part";
import { type Row, rowsOf, type Series } from "./series";
import type { Tokens } from "./spelling";

export const SYMBOLS: Series["symbols"] = {
  d0: "nominal_mm",
  Ph: "lead_mm",
  Dw: "ball_diameter_mm",
  Ca: "dynamic_N",
  C: "dynamic_N",
  Cdyn: "dynamic_N",
  C0a: "static_N",
  C0: "static_N",
  Cstat: "static_N",
};

export const ODD_STIFFNESS = "The printed stiffness is far from its series' trend, and is left out.";

export const NO_SOLID_LUBRICANT = "No graphite or MoS₂.";

export function seriesNames(series: readonly Series[]): string[] {
  return [...new Set(series.map(({ common }) => String(common!.nut_type)))];
}

/** What a model's name says of its size, which the tables therefore leave out. */
export interface ModelSize {
  readonly nominal_mm: number;
  readonly lead_mm: number;
  readonly hand?: Hand;
}

interface ModelRules {
  /** What the maker says of all its parts. */
  readonly common: Row;
  /** Stands before the designation in a part's name. */
  readonly prefix: string;
  /** The fields that follow from a row and its designation. */
  readonly derived: (designation: string, row: Row) => ModelSize & Row;
  /** Added to the name where several rows have the same designation, such as `ground` or a part number. */
  readonly suffixOfDuplicate?: (row: Row) => string;
}

export function modelParts(
  series: readonly Series[],
  { common, prefix, derived, suffixOfDuplicate }: ModelRules,
): Part[] {
  const rows = series.flatMap((each) =>
    rowsOf({ ...each, common: { hand: "RH", on_request: false, ...common, ...each.common } }),
  );
  const counts = new Map<unknown, number>();
  for (const { part } of rows) counts.set(part, (counts.get(part) ?? 0) + 1);
  return rows.map((row) => {
    const designation = String(row.part);
    const mark = counts.get(designation)! > 1 ? suffixOfDuplicate!(row) : "";
    return Object.assign(row, derived(designation, row), {
      part: `${prefix} ${designation} ${mark}`.trim(),
    }) as Part;
  });
}

/** The details in which models of one size differ. */
export const MODEL_DETAILS = ["model", "turns", "ballMm", "process", "variant"] as const;

/** Reads those details from a part's name that each maker writes in its own way. */
export type ModelReader = (part: Part) => Pick<Tokens, "turns" | "variant">;

/** A search for the nearest names asks this of the same parts again and again. */
const models = perObject((read: ModelReader) =>
  perObject((part: Part): Tokens => ({
    model: part.nut_type,
    ballMm: part.ball_diameter_mm,
    process: part.process,
    ...read(part),
  })),
);

export function modelOf(part: Part, read: ModelReader): Tokens {
  return models(read)(part);
}

export function modelMismatches(part: Part, wanted: Tokens, read: ModelReader): number {
  const own = modelOf(part, read);
  return MODEL_DETAILS.filter((detail) => wanted[detail] !== undefined && wanted[detail] !== own[detail])
    .length;
}
