import { attempt, type ScrewSheetError } from "../../../errors";
import { leadingNumber } from "../../../input/number-text";
import { type Preload, readPreload } from "../../../input/preload";
import { normalizeAndTranslate } from "../../../text/other-languages";
import { findNutMaterial, type NutMaterial } from "../../properties/nut-material";
import { grammarWord, nutWord, screwWord } from "../tokens/capitals";
import { DENYING } from "./negation";

/** What a line says of its nut. */
export interface NutWords {
  /** Whether it speaks of a nut at all. */
  readonly isNamed: boolean;
  readonly material?: NutMaterial;
  readonly isDouble: boolean;
  readonly isPreloaded: boolean;
  /** The figure that it states, or why no nut can have that. */
  readonly preload?: Preload | ScrewSheetError;
  /** The words that say so. */
  readonly words: readonly string[];
  /** Where the line shows that a length is the nut's. */
  readonly lengthMm?: number;
}

const NUT = nutWord("nut", "nutCompound");
const NAMES_NUT = new RegExp(String.raw`\b${NUT}\b`);
const NAMES_SCREW = new RegExp(`(?:^|[^A-Z])${screwWord("shaft")}(?![A-Z])`);
const JOINS = new RegExp(String.raw`\b${grammarWord("with")}\b|\+`);
const DOUBLE = new RegExp(
  String.raw`\b${nutWord("double")}[ -]?(?:${nutWord("ball")} )?${NUT}|${NUT} ${nutWord("double")}\b`,
);
const PRELOADED = new RegExp(String.raw`\b${nutWord("preloaded")}`);
const FORCE_OR_SHARE = String.raw`(\d[\d.,']*) ?(%|(?:K|DA)?N\b|KGF\b|LBF\b)`;
const STATED_PRELOAD = new RegExp(
  String.raw`${PRELOADED.source}(?: ${grammarWord("amountsTo", "with", "upTo")})? ?[:=(]? ?${FORCE_OR_SHARE}|${FORCE_OR_SHARE}(?: C)? ${PRELOADED.source}`,
);
const NEGATED = new RegExp(
  String.raw`[A-Z]+ ?[:=] ?(?:${DENYING})(?= ?(?:$|[,;|)]))|\b(?:${DENYING})[ -]+(?:${grammarWord("article")} )?[A-Z\d]+`,
  "g",
);
const BESIDE_NUT = new RegExp(
  String.raw`(?:(?:1\.)?[A-Z\d]+ )?(?:${nutWord("shape")} )?\b${NUT}\b(?: ${grammarWord("madeOf")}\b|:)?(?: [A-Z\d]+(?:\.\d{4})?)?`,
  "g",
);

/** Steel is the nut's material only next to the word "nut", or in a line about a nut alone, since screws are of steel too. */
function materialIn(line: string): ReturnType<typeof findNutMaterial> {
  const found = findNutMaterial(line);
  if (found?.material !== "other metal") return found;
  const isNutAlone = NAMES_NUT.test(line) && !NAMES_SCREW.test(line) && !JOINS.test(line);
  return isNutAlone ? found : findNutMaterial(line.match(BESIDE_NUT)?.join(" ") ?? "");
}

function statedPreload(line: string): { preload: NutWords["preload"]; words: string } | undefined {
  const [digits, unit] = STATED_PRELOAD.exec(line)?.slice(1).filter(Boolean) ?? [];
  const number = digits === undefined ? undefined : leadingNumber(digits);
  if (!number) return undefined;
  // "2.000 N" is two thousand, and "2.000 kN" is two.
  const value = unit === "%" || unit === "KN" ? number.value : (number.asThousands ?? number.value);
  const preload = attempt(() => readPreload("preload", `${value.toExponential()} ${unit}`));
  return { preload, words: `${digits} ${unit} ${digits}${unit}` };
}

export function nutWordsIn(text: string, lengthMm?: number): NutWords {
  const line = normalizeAndTranslate(text).toUpperCase().replace(NEGATED, ",");
  const [found, double, preloaded] = [materialIn(line), DOUBLE.exec(line), PRELOADED.exec(line)];
  const stated = preloaded ? statedPreload(line) : undefined;
  return {
    lengthMm,
    isNamed: NAMES_NUT.test(line),
    material: found?.material,
    isDouble: double !== null,
    isPreloaded: double !== null || (preloaded !== null && stated?.preload !== false),
    preload: stated?.preload,
    words: [found?.word, double?.[0], preloaded?.[0], stated?.words].flatMap(
      (words) => words?.split(" ") ?? [],
    ),
  };
}
