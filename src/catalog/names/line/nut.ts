import { normalize } from "../../../text/normalize";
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
  /** The words that say so. */
  readonly words: readonly string[];
}

const NUT = nutWord("nut", "nutCompound");
const NAMES_NUT = new RegExp(String.raw`\b${NUT}\b`);
const NAMES_SCREW = new RegExp(`(?:^|[^A-Z])${screwWord("shaft")}(?![A-Z])`);
const JOINS = new RegExp(String.raw`\b${grammarWord("with")}\b|\+`);
const DOUBLE = new RegExp(
  String.raw`\b${nutWord("double")}[ -]?(?:BALL )?${NUT}|${NUT} ${nutWord("double")}\b`,
);
const PRELOADED = new RegExp(String.raw`\b${nutWord("preloaded")}`);
const NEGATED = new RegExp(
  String.raw`[A-Z]+ ?[:=] ?(?:${DENYING})(?= ?(?:$|[,;|)]))|\b(?:${DENYING})[ -]+(?:${grammarWord("article")} )?[A-Z\d]+`,
  "g",
);
const BESIDE_NUT = new RegExp(
  String.raw`(?:[A-Z\d]+ )?(?:${nutWord("shape")} )?\b${NUT}\b(?: ${grammarWord("madeOf")}\b)?(?: [A-Z\d]+)?`,
  "g",
);

/** Steel is the nut's material only next to the word "nut", or in a line about a nut alone, since screws are of steel too. */
function materialIn(line: string): ReturnType<typeof findNutMaterial> {
  const found = findNutMaterial(line);
  if (found?.material !== "other metal") return found;
  const isNutAlone = NAMES_NUT.test(line) && !NAMES_SCREW.test(line) && !JOINS.test(line);
  return isNutAlone ? found : findNutMaterial(line.match(BESIDE_NUT)?.join(" ") ?? "");
}

export function nutWordsIn(text: string): NutWords {
  const line = normalize(text).toUpperCase().replace(NEGATED, ",");
  const [found, double, preloaded] = [materialIn(line), DOUBLE.exec(line), PRELOADED.exec(line)];
  return {
    isNamed: NAMES_NUT.test(line),
    material: found?.material,
    isDouble: double !== null,
    isPreloaded: double !== null || preloaded !== null,
    words: [found?.word, double?.[0], preloaded?.[0]].flatMap((words) => words?.split(" ") ?? []),
  };
}
