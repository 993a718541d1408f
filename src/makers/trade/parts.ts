import { once } from "../../cache";
import { words } from "../../format";
import { modelParts, type ModelReader, type ModelSize } from "../model-parts";
import type { Part } from "../part";
import { NUTS } from "./tables/nuts";

export const NAME = "trade";
export const SERIES = NUTS;

/** THK's figure for rolled screws. The sellers print none. */
const SPEED_CHARACTERISTIC = 50_000;

const ASSUMED = "second-hand ratings; root = nominal − ball; speed limit 50,000 mm·rpm";
const SECOND_HAND =
  "Second-hand: sellers print no root and no speed limit, so we take root = nominal − ball, and THK's 50,000 mm·rpm for rolled screws. Their ratings differ: one SFU1605 has 780 or 1380 kgf. Our SFU rows are the low set, and most other series the high one.";

/** `1605`, `01605` or `10020`; a lead of 2.5 is `082.5`, `08025`, or for a miniature nut `0825`. */
export function sizeOf(model: string, digits: string): ModelSize {
  const [, miniature] = (model === "SFK" && /^0?(0?8|1[02])0?2\.?5$/.exec(digits)) || [];
  if (miniature) return { nominal_mm: Number(miniature), lead_mm: 2.5 };
  const [, nominal, lead] = /^(\d+)(\d\d|\d\.\d)$/.exec(digits)!;
  return { nominal_mm: Number(nominal), lead_mm: Number(lead) };
}

export const tradeParts = once(() =>
  modelParts(SERIES, {
    common: {
      maker: NAME,
      family: "trade",
      process: "rolled",
      speed_characteristic: SPEED_CHARACTERISTIC,
      assumed: ASSUMED,
    },
    prefix: "",
    derived(designation, { nut_type, ball_diameter_mm, note }) {
      const size = sizeOf(String(nut_type), /[\d.]+/.exec(designation)![0]);
      const root_mm = Number((size.nominal_mm - Number(ball_diameter_mm)).toFixed(3));
      return { ...size, root_mm, note: words(note, SECOND_HAND) };
    },
  }),
);

export const DOUBLE_NUT = { nut_type: "DFU", nut_form: "double flange nut" };

/** A DFU is two SFU nuts back to back. It is rated as one, and we have no table of its own. */
function doubleNut(single: Part): Part {
  return {
    ...single,
    part: single.part.replace("SFU", "DFU"),
    ...DOUBLE_NUT,
    nut_length_mm: undefined,
    stiffness_N_um: undefined,
    assumed: `rated as ${single.part}; ${ASSUMED}`,
    note: `Rated as ${single.part}. ${SECOND_HAND}`,
  };
}

/**
 * An SFU is sold with three turns or four, and our table has only one of them. The other gets its shaft and flange,
 * but no ratings.
 */
function withOtherTurns(listed: Part): Part {
  return {
    ...listed,
    part: `${screwItem(listed)}-${listed.part.endsWith("4") ? 3 : 4}`,
    circuits: undefined,
    dynamic_N: undefined,
    static_N: undefined,
    nut_length_mm: undefined,
    stiffness_N_um: undefined,
    assumed: `shaft and flange of ${listed.part}; ${ASSUMED}`,
    note: `Only ${listed.part} has ratings here. ${SECOND_HAND}`,
  };
}

export const unlistedParts = once(() =>
  tradeParts().flatMap((part) => (part.nut_type === "SFU" ? [doubleNut(part), withOtherTurns(part)] : [])),
);

/** Where a name gives no turns, as in `SFK0802`, they come from the field `circuits`. */
export const readModel: ModelReader = ({ part, circuits }) => ({
  turns: part.split("-")[1] ?? String(circuits).split("x")[1],
});

export function screwItem({ part }: Part): string {
  return part.split("-")[0]!;
}

/** The turns are named only where the size has nuts that differ in them. */
export function nutItem(part: Part): string {
  const hasOtherNut = tradeParts().some((other) => other !== part && screwItem(other) === screwItem(part));
  return hasOtherNut ? part.part : screwItem(part);
}
