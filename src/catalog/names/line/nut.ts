import { findNutMaterial, type NutMaterial } from "../../properties/nut-material";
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

const NUT = String.raw`(?:[A-Z]*MUTTERN?|(?:BALL)?NUTS?|ECROUS?|CHIOCCIOL[AE]|MADREVIT[EI])`;
const NAMES_NUT = new RegExp(String.raw`\b${NUT}\b`);
const NAMES_SCREW = /SCREW|SPIND[EL]{2}N?\b|STANGE|\b(?:RODS?|BARS?|VIS|TIGES?|VIT[EI]|BARRA)\b/;
const DOUBLE = new RegExp(
  String.raw`\b(?:DOUBLE|DOPPEL|DOPPIA)[ -]?(?:BALL )?${NUT}|${NUT} (?:DOUBLE|DOPPIA)\b`,
);
const PRELOADED = /\b(?:PRE[ -]?LOAD|VORGESPANNT|VORSPANNUNG|PRECHARG|PRECONTRAINT|PRECARIC)[A-Z]*/;
const NEGATED = new RegExp(
  String.raw`[A-Z]+ ?[:=] ?(?:${DENYING})(?= ?(?:$|[,;|)]))|\b(?:${DENYING})[ -]+(?:AN? )?[A-Z\d]+`,
  "g",
);
const BESIDE_NUT = new RegExp(
  String.raw`(?:[A-Z\d]+ )?(?:(?:FLANGED?|ROUND|HEX) )?\b${NUT}\b(?: (?:AUS|EN|IN|OF)\b)?(?: [A-Z\d]+)?`,
  "g",
);

/** Screws are of steel too, so that is the nut's only beside the word for it, or in a line about a nut alone. */
function materialIn(line: string): ReturnType<typeof findNutMaterial> {
  const found = findNutMaterial(line);
  if (found?.material !== "other metal") return found;
  const isNutAlone =
    NAMES_NUT.test(line) && !NAMES_SCREW.test(line) && !/\b(?:WITH|MIT|AVEC|CON)\b|\+/.test(line);
  return isNutAlone ? found : findNutMaterial(line.match(BESIDE_NUT)?.join(" ") ?? "");
}

export function nutWordsIn(text: string): NutWords {
  const line = text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toUpperCase()
    .replace(NEGATED, ",");
  const [found, double, preloaded] = [materialIn(line), DOUBLE.exec(line), PRELOADED.exec(line)];
  return {
    isNamed: NAMES_NUT.test(line),
    material: found?.material,
    isDouble: double !== null,
    isPreloaded: double !== null || preloaded !== null,
    words: [found?.word, double?.[0], preloaded?.[0]].flatMap((words) => words?.split(" ") ?? []),
  };
}
