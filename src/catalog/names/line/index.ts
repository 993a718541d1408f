import { noData } from "../../../errors";
import { numberText, shown } from "../../../format";
import { MM_PER_INCH } from "../../../input/units";
import { detailOf, isSame, kindOf, sizeOf } from "./agreement";
import { refuseChoices } from "./choices";
import { withNegationsApplied } from "./negation";
import { SHORTEST_MM } from "../tokens/numbers";
import { leadOf } from "./lead";
import { type NutWords, nutWordsIn, withNutLengthApart } from "./nut";
import { scan } from "../tokens/scan";
import { aboutScrew, namesScrew, thingForScrew } from "./subject";
import {
  type Facts,
  has,
  isAside,
  isThreadMeasure,
  type Kind,
  type Measure,
  type Token,
} from "../tokens/token";

/** What a line of a parts list says of its one screw, before any catalog is consulted. */
export interface Line extends Facts {
  readonly assumptions: readonly string[];
  readonly unread: readonly string[];
  readonly nut?: NutWords;
  /** Of the thread without the ends. */
  readonly threadLengthMm?: number;
}

/** Longer than any shop's title. Each token is compared with the others, so the time grows faster than the length. */
const LONGEST_LINE = 300;

/** A larger number in a name is an article number. */
const THICKEST_MM = 500;

/** Gives a measure to the numbers that have no label, where their size or place leaves no doubt. */
function withMeasuresInferred(tokens: readonly Token[], size: Facts, assumptions: string[]): Token[] {
  let hasDiameter = size.nominalMm !== undefined || tokens.some(({ measure }) => measure === "diameter");
  const words = tokens.filter(({ role }) => role !== "filler" && role !== "comma");
  return words.map((token, at) => {
    const { role, measure, value = 0, unit } = token;
    if (role !== "number" || measure) return token;
    const before = words[at - 1];
    const followsSize =
      (before?.measure ? isThreadMeasure(before.measure) : has(before, "name", "size", "noun", "detail")) &&
      !size.inInches;
    // In "4 mm lead, 200 lines" the number counts what follows it.
    const isCount =
      !has(before, "name", "size") &&
      has(words[at + 1], "unknown") &&
      /^[A-Z]{3,}$/.test(words[at + 1]!.text);
    // "1 200 mm" may be one length, or a count and a length.
    if (
      value < 1000 &&
      has(before, "number") &&
      !before!.measure &&
      /^[1-6]$/.test(before!.text) &&
      value >= 100
    )
      return token;
    if (value >= SHORTEST_MM)
      return unit || (followsSize && !isCount) ? { ...token, measure: "length" } : token;
    const precedesLead = followsSize && isThreadMeasure(words[at + 1]?.measure);
    if (hasDiameter || !(unit || precedesLead) || value < 6) return token;
    hasDiameter = true;
    assumptions.push(`${numberText(value)} mm read as the diameter`);
    return { ...token, measure: "diameter" };
  });
}

/**
 * `undefined` where the line names no screw. It throws where the line is about something made for a screw, names
 * two, or disagrees with itself. `implied` is the kind that the function takes, which then needs no noun.
 */
export function readLine(text: string, implied?: Kind): Line | undefined {
  if (text.length > LONGEST_LINE)
    throw noData(`${shown(text)} is too long for a name: a line may have ${LONGEST_LINE} characters.`);
  const scanned = aboutScrew(withNegationsApplied(text, scan(text)));
  const isForeign = (token: Token): boolean => has(token, "unknown", "other", "accessory", "hint");
  if (!namesScrew(scanned) && (!implied || scanned.some(isForeign))) return undefined;
  const thing = thingForScrew(scanned);
  if (thing)
    throw noData(`${shown(text)} is no screw, but something for one: ${thing.text.toLowerCase()}.`, {
      reason: "accessory",
    });

  const assumptions: string[] = [];
  const size = sizeOf(text, scanned);
  refuseChoices(text, scanned, size);
  const tokens = withNutLengthApart(withMeasuresInferred(scanned, size, assumptions), size.nominalMm);
  const inInches =
    size.inInches ??
    tokens.some(({ measure, unit }) => measure === "tpi" || (measure === "diameter" && unit === "inch"));
  const inMm = ({ value, unit }: Token): number =>
    value! * (!unit && value! <= 2 && inInches ? MM_PER_INCH : 1);
  const numbers = tokens
    .filter(({ measure }) => measure)
    .map((token) => ({
      measure: token.measure!,
      value: token.measure === "tpi" ? token.value! : inMm(token),
    }));
  const diameters = numbers.filter(({ measure }) => measure === "diameter").map(({ value }) => value);
  const nominalMm = detailOf(text, [size.nominalMm, ...diameters], "diameters", (mm) => mm, " mm");
  const named = kindOf(text, tokens);
  const kind = named === "any" ? (implied ?? named) : (named ?? implied);
  const hand = detailOf(text, tokens, "hands", ({ facts }) => facts.hand);
  const lengthMm = detailOf(text, tokens, "lengths", ({ facts, measure, value }) =>
    measure === "length" ? value : facts.lengthMm,
  );
  const lengthOf = (wanted: Measure, plural: string): number | undefined =>
    detailOf(
      text,
      numbers,
      plural,
      ({ measure, value }) => (measure === wanted && value) || undefined,
      " mm",
    );
  const accuracy = detailOf(text, tokens, "classes", ({ facts }) => facts.accuracy);
  const counted = detailOf(text, tokens, "numbers of starts", ({ facts }) => facts.starts);
  const given = { kind, nominalMm, inInches, leadMm: size.leadMm, pitchMm: size.pitchMm, starts: counted };
  const { leadMm, pitchMm, starts } = leadOf(text, given, numbers, assumptions);
  if (nominalMm ? nominalMm > THICKEST_MM : !leadMm && !pitchMm) return undefined;

  const isKnown = (value: number): boolean =>
    [nominalMm, leadMm, pitchMm].some((known) => known && isSame(value, known));
  const isUnread = (token: Token): boolean =>
    token.role === "number"
      ? isAside(token.measure) || (!token.measure && !isKnown(token.value!))
      : has(token, "unknown", "other", "accessory", "support");
  return {
    kind,
    nominalMm,
    inInches,
    leadMm,
    pitchMm,
    starts,
    hand,
    lengthMm,
    accuracy,
    assumptions,
    code: size.code,
    brand: tokens.find(({ facts }) => facts.brand)?.facts.brand,
    process: tokens.find(({ facts }) => facts.process)?.facts.process,
    nut: { ...nutWordsIn(text), lengthMm: lengthOf("nutLength", "lengths of the nut") },
    threadLengthMm: lengthOf("threadLength", "lengths of the thread"),
    unread: tokens.filter(isUnread).map((token) => token.text),
  };
}
