import { mechanismOf, nutLengthOf, type Part, preloadInForce, readOrder } from "../core";
import { attempt, ScrewSheetError } from "../errors";
import { numberText } from "../format";
import { wishesIn } from "../sales/inquiry/words/wishes";
import type { Settings } from "../sales/order/configure";
import type { Shaft } from "./shaft";

// What an order must say beyond the part's name, since the verdict or the name as typed counts on it.

function given(texts: readonly (string | false | undefined)[]): string[] {
  return texts.filter((text): text is string => Boolean(text));
}

/** The letters of an order code that the user's name gives, and the part's own name drops. */
export function namedSettings({ typed_name }: Part): Settings {
  if (typed_name === undefined) return {};
  const read = attempt(() => readOrder(typed_name));
  const order = read instanceof ScrewSheetError ? undefined : read;
  const { settings } = wishesIn(typed_name, true);
  return {
    backlash: settings.backlash ?? order?.backlash,
    assembly: settings.assembly ?? order?.assembly,
    screwType: order?.screwType,
  };
}

function preloadText({ part, sizedWith }: Shaft): string | undefined {
  const preloadN = sizedWith ? preloadInForce(part, sizedWith.preload) : part.preload_N;
  if (!preloadN) return undefined;
  const share = part.dynamic_N && Number(((100 * preloadN) / part.dynamic_N).toFixed(1));
  return `preload ${Math.round(preloadN)} N${share ? ` (${share} % of C)` : ""}`;
}

/** Where a thread's nut is left open, the checks take a long one of bronze. */
function threadNut({ part, sizedWith }: Shaft): string[] {
  const isTakenAsBronze = sizedWith && !part.nut_type && typeof sizedWith.pv_limit !== "number";
  const lengthMm = sizedWith || part.nut_length_mm ? nutLengthOf(part) : undefined;
  return given([
    part.nut_type && `type ${part.nut_type}`,
    part.nut_material ?? (isTakenAsBronze && "bronze"),
    !part.nut_type && lengthMm !== undefined && `${numberText(Number(lengthMm.toFixed(1)))} mm long`,
  ]);
}

export function nutRequirements(shaft: Shaft): string[] {
  const { part } = shaft;
  return given([
    ...(mechanismOf(part) === "trap" ? threadNut(shaft) : []),
    part.isPreloadedByName && part.nut_form,
    preloadText(shaft),
    namedSettings(part).backlash === "R" && "reduced backlash",
  ]);
}

/** The name's words that no check takes, such as "stainless". The reader of names has put them in capitals. */
export function namedWords(shaft: Shaft): string[] {
  const words = shaft.part.unused_words?.replace(/\b[A-Z]{4,}\b/g, (word) => word.toLowerCase());
  return words === undefined || nutRequirements(shaft).includes(words) ? [] : [words];
}

/** For the drawing. `undefined` where the name says it all. */
export function requirementsText(shaft: Shaft): string | undefined {
  const { screwType } = namedSettings(shaft.part);
  const [nut, others] = [
    nutRequirements(shaft),
    given([screwType && `screw type ${screwType}`, ...namedWords(shaft)]),
  ];
  const sentences = given([
    nut.length > 0 && `Required of the nut: ${nut.join(", ")}.`,
    others.length > 0 && `Required of the screw: ${others.join(", ")}.`,
  ]);
  return sentences.join(" ") || undefined;
}
