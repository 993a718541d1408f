import { numberText } from "../../../format";
import { MM_PER_INCH } from "../../../input/units";
import { PRINTERS_PITCH_MM } from "../../threads";
import { exactly, screwWord } from "../tokens/capitals";
import { SHORTEST_MM } from "../tokens/numbers";
import { type Facts, has, isThreadMeasure, type Measure, type Token } from "../tokens/token";

const THINNEST_USUAL_MM = 6;
const THINNEST_MM = 3;
const MATERIAL = exactly(screwWord("steel", "finish"));
const LEAD = exactly(screwWord("lead"));

/** In "12 mm gearhead, lead screw" and "table 900 mm, lead screw" the number is that of a thing that we do not know. */
function isOfEarlierThing(tokens: readonly Token[], token: Token): boolean {
  const at = tokens.indexOf(token);
  const screw = tokens.findIndex((each) => has(each, "noun", "name", "size", "hint"));
  const isThing = (each?: Token): boolean =>
    has(each, "unknown") && /^[A-Z]{3,}$/.test(each!.text) && !MATERIAL.test(each!.text);
  return (
    screw > at &&
    (isThing(tokens[at + 1]) || isThing(tokens[at - 1])) &&
    tokens.slice(at, screw).some(({ text }) => text === "," || text === ";")
  );
}

/** The measure of the number in "2 mm lead screw" and "5 mm ball screw", where it is too small for the diameter. */
function measureBeforeNoun(
  { value, unit }: Token,
  noun: Token | undefined,
  hasDiameter: boolean,
): "lead" | "step" | undefined {
  if (unit !== "metric" || !has(noun, "noun") || value! >= THINNEST_USUAL_MM) return undefined;
  if (noun!.facts.kind === "ball") return "lead";
  if (!hasDiameter && value! >= THINNEST_MM) return undefined;
  return LEAD.test(noun!.text.split(" ")[0]!) ? "lead" : "step";
}

/** A line's numbers by what they measure: in mm, or for tpi as written. */
export type MeasuredNumbers = Partial<Record<Measure, number[]>>;

export function measuredNumbers(tokens: readonly Token[], inInches: boolean): MeasuredNumbers {
  const numbers: MeasuredNumbers = {};
  for (const { measure, value, unit } of tokens) {
    const isInches = inInches && !unit && value! <= 2 && measure !== "tpi";
    if (measure) (numbers[measure] ??= []).push(value! * (isInches ? MM_PER_INCH : 1));
  }
  return numbers;
}

/** Gives a measure to the numbers that have no label, where their size or place leaves no doubt. */
export function withMeasuresInferred(tokens: readonly Token[], size: Facts, assumptions: string[]): Token[] {
  let hasDiameter = size.nominalMm !== undefined || tokens.some(({ measure }) => measure === "diameter");
  const hasLead =
    !!(size.leadMm ?? size.pitchMm) ||
    tokens.some(({ measure }) => isThreadMeasure(measure) || measure === "tpi");
  const words = tokens.filter(({ role }) => role !== "filler" && role !== "comma");
  return words.map((token, at) => {
    const { role, measure, value = 0, unit } = token;
    if (role !== "number" || measure || isOfEarlierThing(tokens, token)) return token;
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
    const asLead =
      !hasLead &&
      value !== size.nominalMm &&
      measureBeforeNoun(token, tokens[tokens.indexOf(token) + 1], hasDiameter);
    if (asLead) {
      if (asLead === "lead" || value !== PRINTERS_PITCH_MM)
        assumptions.push(`${numberText(value)} mm read as the lead`);
      return { ...token, measure: asLead };
    }
    const precedesLead = followsSize && isThreadMeasure(words[at + 1]?.measure);
    if (hasDiameter || !(unit || precedesLead) || value < THINNEST_USUAL_MM) return token;
    hasDiameter = true;
    assumptions.push(`${numberText(value)} mm read as the diameter`);
    return { ...token, measure: "diameter" };
  });
}
