import { ScrewSheetError } from "../../errors";
import { leadingNumber } from "../../input/number-text";
import { forceOf } from "../../input/preload";
import { ACCURACY_CLASSES } from "../../mechanics/tolerance";
import { bearingArea } from "../../mechanics/trapezoid";
import { hasBronzeNut, MATERIAL_NAMES, nutMaterialOf } from "../properties/nut-material";
import { mechanismOf, type Part } from "../part";
import { isPreloaded } from "../properties/preload";
import { threadOf } from "../threads";
import { isNutLength } from "./nut-length";
import type { ScrewName } from "./name";
import type { NutWords } from "./line/nut";

// What a name says beyond its part, such as a length or a plastic nut, must reach the checks and the motor.

export function screwLengthOf(name: ScrewName): number | undefined {
  return isNutLength(name) ? undefined : name.lengthMm;
}

function nutLengthOf(name: ScrewName): number | undefined {
  return name.nut?.lengthMm ?? (isNutLength(name) ? name.lengthMm : undefined);
}

/** A material in the line replaces bronze or an unknown one. "Bronze" beside the code of a plastic nut changes nothing. */
function threadDetails(part: Part, name: ScrewName, { material }: NutWords): Partial<Part> {
  const takesMaterial = material !== undefined && (hasBronzeNut(part) || !nutMaterialOf(part));
  const lengthMm = nutLengthOf(name);
  const takesLength = lengthMm !== undefined && part.bearing_area_mm2 === undefined;
  return {
    ...(takesMaterial && { nut_material: MATERIAL_NAMES[material] }),
    ...(takesLength && {
      nut_length_mm: lengthMm,
      bearing_area_mm2: bearingArea(threadOf(part), lengthMm),
    }),
  };
}

function statedPreload(part: Part, { preload }: NutWords): Partial<Part> {
  if (preload instanceof ScrewSheetError) return { isPreloadTooHigh: true };
  const preload_N = forceOf(preload, part);
  return preload_N === undefined ? {} : { preload_N };
}

/** The listed length is a single nut's, so a double nut's is not known. */
function ballDetails(part: Part, nut: NutWords): Partial<Part> {
  const stated = statedPreload(part, nut);
  if (!nut.isPreloaded || isPreloaded(part)) return stated;
  const form = nut.isDouble
    ? { nut_form: "double nut", nut_length_mm: undefined }
    : { nut_form: "preloaded nut" };
  return { ...form, ...stated, isPreloadedByName: true };
}

function nutDetails(part: Part, name: ScrewName): Partial<Part> {
  const mechanism = mechanismOf(part);
  if (!name.nut || mechanism === "polymer") return {};
  return mechanism === "ball" ? ballDetails(part, name.nut) : threadDetails(part, name, name.nut);
}

/** The name's parts with all that it says of them. `text` is the name as it was typed. */
export function partsWithDetails(text: string, name: ScrewName): readonly Part[] {
  if (name.lengthMm === undefined && !name.nut && !name.accuracy) return name.parts;
  const named_class = ACCURACY_CLASSES.find((each) => each === name.accuracy);
  return name.parts.map((part) => {
    const details = nutDetails(part, name);
    const used = Object.keys(details).length > 0 ? name.nut!.words : [];
    const lengths = [name.threadLengthMm, details.nut_length_mm];
    const isUsed = (written: string): boolean =>
      written.split(" ").every((word) => used.includes(word)) ||
      lengths.includes(leadingNumber(written)?.value ?? NaN);
    const unused = [
      ...name.unread.filter((written) => !isUsed(written)),
      ...(isNutLength(name) && details.nut_length_mm === undefined ? [`${name.lengthMm} mm`] : []),
      ...(name.doubts?.accuracy ? ["its classes, which disagree"] : []),
      ...(name.accuracy && !named_class ? [name.accuracy] : []),
    ];
    return {
      ...part,
      ...details,
      typed_name: text,
      named_class,
      named_length_mm: screwLengthOf(name),
      named_thread_mm: name.threadLengthMm,
      lengthDoubt: name.doubts?.length?.message,
      unused_words: unused.join(" ") || undefined,
    };
  });
}
