import { once } from "../../cache";
import { modelParts, type ModelReader, type ModelSize, NO_SOLID_LUBRICANT } from "../model-parts";
import { type Row, rowsOf } from "../series";
import { FLANGE_NUTS } from "./tables/flange-nuts";
import { PRELOADED_NUTS } from "./tables/preloaded-nuts";
import { ROUND_NUTS } from "./tables/round-nuts";
import { SIZES } from "./tables/sizes";

export const NAME = "Bosch Rexroth";
export const SERIES = [...FLANGE_NUTS, ...ROUND_NUTS, ...PRELOADED_NUTS];

/** Only a ceiling: the limit is each row's highest linear speed. */
const HIGHEST_SPEED_CHARACTERISTIC = 150_000;

function lubrication(nominalMm: number): string {
  return `Grease every ${nominalMm <= 40 ? 50 : 10} million turns, for loads up to 0.2·C. ${NO_SOLID_LUBRICANT}`;
}

/**
 * The key includes the rating, which tells the nuts of a size apart. No ECO nut matches, which is right: the size
 * table does not apply to them.
 */
function sizeKey({ nominal_mm, lead_mm, hand, dynamic_N }: Row): string {
  return [nominal_mm, lead_mm, hand, dynamic_N].join();
}

const sizes = once(() => new Map(rowsOf(SIZES).map((size) => [sizeKey(size), size])));

export function isDouble({ nut_form }: Pick<Row, "nut_form">): boolean {
  return String(nut_form).startsWith("double");
}

/** The preload for which the table gives the nut's stiffness, in per cent of C. */
export function tablePreloadPercent({
  stiffness_basis,
}: Pick<Row, "stiffness_basis">): 2 | 5 | 10 | undefined {
  return ([2, 5, 10] as const).find((percent) => stiffness_basis === `preload of ${percent} % of C`);
}

function fromSizeTable(row: Row): Row {
  const size = sizes().get(sizeKey(row)) ?? {};
  return {
    preload_drag_Nm: size[`drag_${tablePreloadPercent(row)!}pc_Nm`],
    seal_drag_Nm: size.seal_drag_Nm,
    grease_g: isDouble(row) || row.process !== "rolled" ? undefined : size.grease_g,
  };
}

function derived(designation: string, row: Row): ModelSize & Row {
  const [, nominal, lead, hand, ball, circuits] = / (\d+)x([\d.]+)([RL])x([\d.]+)-(.+)/.exec(designation)!;
  const size = {
    nominal_mm: Number(nominal),
    lead_mm: Number(lead),
    hand: hand === "L" ? "LH" : "RH",
  } as const;
  const atHighestSpeed = (1000 * Number(row.max_speed_m_min) * size.nominal_mm) / size.lead_mm;
  return {
    ...fromSizeTable({ ...row, ...size }),
    ...size,
    ball_diameter_mm: Number(ball),
    circuits,
    speed_characteristic: Math.min(HIGHEST_SPEED_CHARACTERISTIC, atHighestSpeed),
    lubrication: lubrication(size.nominal_mm),
  };
}

export const rexrothParts = once(() =>
  modelParts(SERIES, {
    common: { maker: NAME, family: "rexroth", assumed: "ratings for class P5" },
    prefix: "Rexroth",
    derived,
    suffixOfDuplicate: ({ part_number }) => String(part_number),
  }),
);

export const readModel: ModelReader = ({ circuits, part_number }) => ({
  turns: String(circuits),
  variant: String(part_number),
});
