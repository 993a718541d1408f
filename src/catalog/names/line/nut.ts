import { leadingNumber } from "../../../input/number-text";
import { DIMENSIONS } from "../../../input/units";
import { normalizeAndTranslate } from "../../../text/other-languages";
import { findNutMaterial, type NutMaterial } from "../../properties/nut-material";
import { grammarWord, nutWord, screwWord } from "../tokens/capitals";
import { NUT_TOKEN } from "../tokens/numbers";
import type { Token } from "../tokens/token";
import { DENYING } from "./negation";

/** What a line says of its nut. */
export interface NutWords {
  /** Whether it speaks of a nut at all. */
  readonly isNamed: boolean;
  readonly material?: NutMaterial;
  readonly isDouble: boolean;
  readonly isPreloaded: boolean;
  /** A force in N, or a share of the dynamic rating. */
  readonly preload?: number | { readonly share: number };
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
  String.raw`\b${nutWord("double")}[ -]?(?:BALL )?${NUT}|${NUT} ${nutWord("double")}\b`,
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
  const words = `${digits} ${unit} ${digits}${unit}`;
  if (unit === "%") return { preload: { share: number.value / 100 }, words };
  const value = unit === "KN" ? number.value : (number.asThousands ?? number.value);
  return { preload: DIMENSIONS.force.converters.get(unit!.toLowerCase())!(value), words };
}

export function nutWordsIn(text: string, lengthMm?: number): NutWords {
  const line = normalizeAndTranslate(text).toUpperCase().replace(NEGATED, ",");
  const [found, double, preloaded] = [materialIn(line), DOUBLE.exec(line), PRELOADED.exec(line)];
  const stated = preloaded ? statedPreload(line) : undefined;
  const isNone = (typeof stated?.preload === "object" ? stated.preload.share : stated?.preload) === 0;
  return {
    lengthMm,
    isNamed: NAMES_NUT.test(line),
    material: found?.material,
    isDouble: double !== null,
    isPreloaded: double !== null || (preloaded !== null && !isNone),
    preload: isNone ? undefined : stated?.preload,
    words: [found?.word, double?.[0], preloaded?.[0], stated?.words].flatMap(
      (words) => words?.split(" ") ?? [],
    ),
  };
}

/** No nut is longer, in diameters. */
const LONGEST_NUT = 5;

/** Of two lengths, as in "Tr20x4 L=1000, nut L=30", the short one after the word for a nut is the nut's. */
export function withNutLengthApart(tokens: readonly Token[], nominalMm: number = 0): readonly Token[] {
  const lengthOf = ({ measure, value, facts }: Token): number =>
    (measure === "length" ? value : facts.lengthMm) ?? 0;
  const nutAt = tokens.findIndex(({ text }) => NUT_TOKEN.test(text));
  if (nutAt < 0 || !tokens.some((token) => lengthOf(token) > LONGEST_NUT * nominalMm)) return tokens;
  return tokens.map((token, at) =>
    at > nutAt && token.measure === "length" && token.value! <= LONGEST_NUT * nominalMm
      ? { ...token, measure: "nutLength" }
      : token,
  );
}
