import { groupedLength, leadingNumber } from "../../../input/number-text";
import { DIMENSIONS } from "../../../input/units";
import { isShortNutLength } from "../nut-length";
import { countWord, exactly, grammarWord, nutWord, screwWord } from "./capitals";
import {
  isAside,
  isThreadMeasure,
  tokenOf,
  type Meaning,
  type Measure,
  phrases,
  type Rule,
  rule,
  type Token,
} from "./token";

export const DECIMAL = String.raw`\d{1,5}(?:\.\d{1,5})?|\.\d{1,5}`;
export const FRACTION = String.raw`(?:\d[ -])?[12]?[13579]/(?:2|4|8|16|32)(?![\d.]| ?MM)`;
const UNIT = String.raw`"|''|'|(?:MM|CM|${countWord("inch", "metre", "foot")})(?![A-WYZ])`;
const PER_TURN = String.raw` ?(?:/|${grammarWord("per")} ) ?${countWord("turn")}\b`;

/** A number from here up is a length: screws are at least as long, and leads hardly ever. */
export const SHORTEST_MM = 50;

const UNIT_KEYS = [
  [exactly("MM"), "mm"],
  [exactly("CM"), "cm"],
  [exactly(countWord("metre")), "m"],
  [exactly(countWord("foot"), "'"), "ft"],
] as const;

function plainNumber([digits = "", mark = "", perTurn]: string[]): Meaning | false {
  const { value, asThousands, isFraction } = leadingNumber(digits) ?? {};
  if (value === undefined) return false;
  const unit = UNIT_KEYS.find(([written]) => written.test(mark))?.[1] ?? (mark || isFraction ? "in" : "");
  const inMm = DIMENSIONS.length.converters.get(unit);
  // "1.000 mm" is a length, and "3.175 mm" a pitch.
  const isGrouped = unit === "mm" && asThousands !== undefined && asThousands % 50 === 0;
  return {
    role: "number",
    value: inMm ? Math.round(1e6 * inMm(isGrouped ? asThousands : value)) / 1e6 : value,
    unit: inMm && (unit.endsWith("m") ? "metric" : "inch"),
    measure: perTurn ? "lead" : undefined,
  };
}

function overallLength([mm]: string[]): Meaning {
  return { role: "number", value: Number(mm), measure: "length" };
}

/** Counts, prices, dates and numbers of other kinds, which must not pass for sizes. No steel has a round grade such as 1200. */
export const OTHER_NUMBER_RULES: readonly Rule[] = [
  rule(String.raw`\d{1,3}X(?=[ A-Z])|[1-5] ?X`, () => ({ role: "filler" })),
  phrases(
    [
      String.raw`\d{1,5}_(?!${countWord("notPieces")}\b)${countWord("pieces", "sets")}`,
      String.raw`${countWord("quantity", "position")}[.:]?_(?!\d+X\d)\d+`,
    ],
    { role: "filler" },
  ),
  phrases(
    [
      String.raw`\d{3}_X_\d{2,4}(?:_X_\d{1,4})?(?:_MM)?`,
      String.raw`(?:1\/)?\d{1,3}(?:TH)?(?=_${screwWord("microsteps")})|1\/\d{1,3}(?=_${screwWord("stepping")}\b)`,
      String.raw`±_[\d.]+(?:_MM)?`,
      String.raw`[\d.]+_MM(?=_${screwWord("machinePart")}\b)`,
      String.raw`[2-9]\d_X_[2-9]\d_X_[2-4]\d(?![\d.])(?:_MM)?`,
      String.raw`(?:[$€£#]|DIN|ISO|AISI|SUS|SCM|EUR|CHF|USD|${countWord("numberSignInName")})_[\d.]+`,
      String.raw`\d{4}[-/.]\d\d[-/.]\d\d(?![-\d])|\d\d?[/.]\d\d?[/.]\d{4}`,
      String.raw`${countWord("inYear")}\s20\d\d(?!\d|_${nutWord("ball")})`,
      String.raw`(?:30[34]|316|1018|1045|4140)(?![\d.]|_MM)`,
      String.raw`(?:\d{1,5}\.)?\d{1,5}_(?:${countWord("otherUnit")}|[$€%°]|EUR|CHF|USD|GBP|ZŁ|KC|KR|K?[WN]|NM|V|KGF?|LB[FS]?|RPM|UM|MM[23](?![\d.]|_MM)|MM\/(?:S|MIN))`,
      String.raw`(?!\d*[05]0(?![\d.]))(?:\d{1,5}\.)?\d{1,5}_${screwWord("steel")}`,
    ],
    { role: "unknown" },
  ),
];

export const NUMBER_RULES: readonly Rule[] = [
  // THK's codes end with the seals, the clearance and the overall length.
  rule(String.raw`(?:[A-Z]{1,6}\d? ?)?\+ ?(\d{2,4})L(?=C|\b)`, overallLength),
  // HIWIN's codes end with the thread's length, the overall length and the lead deviation.
  rule(String.raw`\d{2,4}-(\d{2,4})-0\.\d+`, overallLength),
  // "Turns per inch" gives the lead, while "threads per inch" gives the pitch.
  rule(
    String.raw`(${DECIMAL}) ${countWord("turns")}(?: ${grammarWord("per")} |/)${countWord("inch")}\b`,
    ([turns]) => ({
      role: "number",
      value: DIMENSIONS.lead.converters.get("tpi")!(Number(turns)),
      unit: "inch",
      measure: "lead",
    }),
  ),
  rule(String.raw`P ?[=:]? ?(${DECIMAL})(?: ?MM)?(?![\d.A-KM-WYZ])|(\d)P(?![A-Z\d])`, ([after, before]) => ({
    role: "number",
    value: Number(after ?? before),
    unit: "metric",
    measure: "pitch",
  })),
  rule(
    `(${FRACTION}|${DECIMAL})(?!\\.?\\d)(?:(?! M\\d)[ -]?(${UNIT})(${PER_TURN})?|(?=${screwWord("labelWithoutSpace")})|(?![A-KM-SU-WYZ]))`,
    plainNumber,
  ),
];

/** In mm, or for tpi as written. */
const PLAUSIBLE: Readonly<Record<Measure, readonly [min: number, max: number]>> = {
  diameter: [0, 200],
  lead: [0, 100],
  step: [0, 100],
  pitch: [0, 100],
  tpi: [1, 80],
  length: [SHORTEST_MM / 2, 20_000],
  threadLength: [0, Infinity],
  nutLength: [0, Infinity],
  aside: [0, Infinity],
};

/** The number after the word for a length may be in thousands. */
function withLengthsGrouped(tokens: readonly Token[]): Token[] {
  const isLabel = (token: Token | undefined): boolean =>
    token?.role === "label" && (token.measure === "length" || token.measure === "threadLength");
  const isMetric = !tokens.some(({ facts, unit }) => facts.inInches || unit === "inch");
  return tokens.map((token, at) =>
    isMetric && isLabel(tokens[at - 1]) && token.value! < 10
      ? { ...token, value: groupedLength(token.text) ?? token.value }
      : token,
  );
}

function fits({ measure }: Token, token: Token | undefined): boolean {
  const [min, max] = PLAUSIBLE[measure!];
  if (token?.value === undefined || token.measure || (measure === "tpi" && token.unit)) return false;
  return token.value >= min && token.value <= max;
}

/** Whether the numbers follow their labels in a run such as "8 mm lead 2 mm pitch", from the label at `at` on. */
function labelsComeFirst(tokens: readonly Token[], at: number): boolean {
  const [label, before] = [tokens[at]!, tokens[at - 1]];
  // In "2 mm pitch: 8 mm lead" the colon only parts the two.
  const next = tokens[at + 2];
  const isParting = next?.role === "label" && next.measure === "lead" && !fits(next, tokens[at + 3]);
  if ((label.pointsAhead && !(isParting && label.measure === "pitch")) || !fits(label, before)) return true;
  if (label.measure === "tpi") return false;
  let end = at;
  while (tokens[end]?.role === "label" && fits(tokens[end]!, tokens[end + 1])) end += 2;
  const endsWithLabel = tokens[end]?.role === "label" && !fits(tokens[end]!, tokens[end + 1]);
  // The number that is left over must be a diameter or a length.
  return end > at && !endsWithLabel && before!.value! >= 6;
}

/** Whether the token is in the brackets of "16 mm (5/8 in) pitch", which part a number from its label. */
function isConversion(tokens: readonly Token[], at: number): boolean {
  return [at, at - 1, at - 2].some(
    (open) =>
      tokens[open]?.text === "(" &&
      tokens[open + 2]?.text === ")" &&
      tokens[open + 3]?.role === "label" &&
      !!tokens[open - 1]?.unit &&
      tokens[open - 2]?.role !== "label" &&
      /^[\d.].*[A-Z"]$/.test(tokens[open + 1]!.text) &&
      tokens[open + 1]!.role !== "size" &&
      !fits(tokens[open + 3]!, tokens[open + 4]),
  );
}

/** Gives each number the measure of its label, which may stand on either side of it, and drops the labels. */
export function withLabelsBound(given: Token[]): Token[] {
  if (!given.some(({ role }) => role === "label")) return given;
  const tokens = withLengthsGrouped(given.filter((_, at) => !isConversion(given, at)));
  tokens.forEach((label, at) => {
    if (label.role !== "label") return;
    const { measure } = label;
    const { role, facts } = tokens[at + 1] ?? label;
    // In "pitch 10 x 500" the 10 is no diameter.
    if (
      isThreadMeasure(measure) &&
      role === "size" &&
      facts.lengthMm &&
      !facts.kind &&
      !fits(label, tokens[at - 1])
    )
      tokens[at + 1] = tokenOf(tokens[at + 1]!.text, {
        role: "number",
        value: facts.nominalMm,
        facts: { lengthMm: facts.lengthMm },
      });
    // A stroke must not pass for the length because a word stands between, as in "500 mm of travel".
    const places = [labelsComeFirst(tokens, at) ? at + 1 : at - 1];
    if (isAside(measure))
      places.push(
        ...[1, -1]
          .filter((side) => /filler|unknown/.test(tokens[at + side]?.role ?? ""))
          .map((side) => at + 2 * side),
      );
    const place = places.find((each) => fits(label, tokens[each]));
    const nutPlace =
      measure === "length" &&
      [at + 1, at - 1].find((each) => isShortNutLength(tokens, at, each, PLAUSIBLE.length[0]));
    if (place !== undefined)
      tokens[place] = { ...tokens[place]!, role: "number", measure, pointsAhead: place > at };
    else if (nutPlace) tokens[nutPlace] = { ...tokens[nutPlace]!, measure: "nutLength" };
    else if (isThreadMeasure(measure) && role === "size" && /^\d\d[-/]\d/.test(tokens[at + 1]!.text))
      tokens[at + 1] = { ...tokens[at + 1]!, measure };
  });
  return tokens.filter(({ role }) => role !== "label");
}
