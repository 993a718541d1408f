import { noData } from "../../errors";
import { type Field, FIELD_LABELS } from "../../makers/field-labels";
import type { Part } from "../part";
import { screwLengthOf } from "./details";
import type { ScrewName } from "./name";

const WORDS: Readonly<Record<string, string>> = { part: "catalog part", family: "kind of screw" };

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
    // These only refine other figures, and few catalog parts have them.
    outer_mm: undefined,
    root_min_mm: undefined,
    ...(mechanism && mechanism !== "trap" && { pitch_diameter_mm: undefined }),
  };
  return new Proxy(given, {
    get(_, field) {
      if (field in given || !(field in FIELD_LABELS)) return Reflect.get(given, field);
      const lacking = WORDS[field as Field] ?? FIELD_LABELS[field as Field].toLowerCase();
      throw noData(`No ${lacking} is known. ${whyNoPart!()}`);
    },
  }) as unknown as Part;
}
