import { perObject } from "../../cache";
import { noData } from "../../errors";
import { numberText } from "../../format";
import { type Field, FIELD_LABELS } from "../../makers/field-labels";
import { hasSize } from "../../makers/spelling";
import { catalogParts } from "../catalog";
import { mechanismOf, type Part } from "../part";
import { screwLengthOf } from "./details";
import type { ScrewName } from "./name";

const WORDS: Readonly<Record<string, string>> = { part: "catalog part", family: "kind of screw" };

/**
 * A ball screw that is known only by its size, with the smallest root of that size in the catalog and no rating.
 * Another brand's code borrows nothing, since its maker prints its root.
 */
export const shaftOfSize = perObject((name: ScrewName): Part | null => {
  const { mechanism, nominalMm, leadMm, hand, isSizeAlone } = name;
  if (mechanism !== "ball" || !isSizeAlone || !nominalMm || !leadMm) return null;
  const roots = catalogParts()
    .filter((part) => mechanismOf(part) === "ball" && hasSize(part, { nominalMm, leadMm }))
    .flatMap(({ root_mm }) => root_mm ?? []);
  if (roots.length === 0) return null;
  const root_mm = Math.min(...roots);
  const borrowed = `root ${numberText(root_mm)} mm, the smallest of that size in our catalog`;
  return {
    part: name.name,
    maker: "unknown",
    family: "ball",
    nominal_mm: nominalMm,
    lead_mm: leadMm,
    root_mm,
    hand,
    on_request: false,
    source: "its name",
    assumed: [...name.assumptions, borrowed].join("; "),
  };
});

/**
 * A size in the place of a part. Reading a field that the name does not give throws the refusal that says so. That
 * way each function asks only for what its result needs, and none can fall back on a default unnoticed.
 */
export function sizeAsPart(name: ScrewName): Part {
  const { mechanism, nominalMm, leadMm, hand, assumptions, whyNoPart } = name;
  const given = {
    ...(mechanism && { family: mechanism }),
    ...(nominalMm && { nominal_mm: nominalMm }),
    ...(leadMm && { lead_mm: leadMm }),
    hand,
    assumed: assumptions.join("; "),
    ...(name.nut?.isPreloaded && { nut_form: "preloaded nut" }),
    named_length_mm: screwLengthOf(name),
    named_thread_mm: name.threadLengthMm,
    lengthDoubt: name.doubts?.length?.message,
    // These only refine other figures, and few catalog parts have them.
    outer_mm: undefined,
    root_min_mm: undefined,
    ...(mechanism && mechanism !== "trap" && { pitch_diameter_mm: undefined }),
  };
  return new Proxy(given, {
    get(_, field) {
      if ((field === "root_mm" || field === "assumed") && shaftOfSize(name)) return shaftOfSize(name)![field];
      if (field in given || !(field in FIELD_LABELS)) return Reflect.get(given, field);
      const lacking = WORDS[field as Field] ?? FIELD_LABELS[field as Field].toLowerCase();
      throw noData(`No ${lacking} is known. ${whyNoPart!()}`);
    },
  }) as unknown as Part;
}
