import { MAKERS } from "../../../makers";
import { countWord, grammarWord, nutWord, screwWord } from "./capitals";
import { type Facts, type Kind, type Measure, phrases, type Role, type Rule, rule } from "./token";

// What the words of `src/text` mean in a line, and the codes that stand among them. The first rule that fits wins.

const noun = (kind: Kind, ...patterns: string[]): Rule =>
  phrases(patterns, { role: "noun", facts: { kind } });
const detail = (facts: Facts, ...patterns: string[]): Rule => phrases(patterns, { role: "detail", facts });
const plain = (role: Role, ...patterns: string[]): Rule => phrases(patterns, { role });

function label(measure: Measure, pattern: string, pointsAhead: boolean = false): Rule {
  const [{ source }] = plain("label", pattern);
  return rule(String.raw`${source}\.?( ?[:=≈~]| ${grammarWord("amountsTo")}\b)?`, ([link]) => ({
    role: "label",
    measure,
    pointsAhead: pointsAhead || link !== undefined,
  }));
}

/** The words for one to six starts. */
const START_COUNTS = [
  countWord("one", "single"),
  countWord("two", "double"),
  countWord("three", "triple"),
  countWord("four", "quadruple"),
  countWord("five"),
  countWord("six"),
];
const START = screwWord("start");
const NO_LOOKALIKE = `(?!${screwWord("screwLookalike")})`;

/** A line that says "multi-start" and no number. */
export const SEVERAL = Infinity;

const OTHER_BRANDS = `NSK|SKF|EWELLIX|ISEL|IGUS|MISUMI|KURODA|KSS|PMI|THOMSON|NOOK|ROTON|STEINMEYER|KAMMERER|NEFF|KERK`;
const CATALOG_BRANDS = MAKERS.filter(({ tier }) => tier === "first" || tier === "more").map(({ name }) =>
  name.toUpperCase().replaceAll(" ", "|"),
);

export const WORD_RULES: readonly Rule[] = [
  plain("other", screwWord("ballGuide")),
  label("threadLength", screwWord("threadLength")),
  label("nutLength", screwWord("nutLength")),
  noun("ball", NO_LOOKALIKE + screwWord("ballScrew")),
  noun("stub", screwWord("stubAcme")),
  noun("acme", screwWord("acme")),
  noun(
    "trap",
    NO_LOOKALIKE + screwWord("trapezoidal"),
    String.raw`(?:DIN_103|ISO_290[1-4])(?:(?:-\d)?:\d{4})?`,
  ),
  noun("square", screwWord("squareThread")),
  noun("any", screwWord("leadScrew"), `${screwWord("screwOrWorm")}(?!.*${screwWord("gearModule")})`),

  ...START_COUNTS.map((count, index) => detail({ starts: index + 1 }, `${count}_${START}`)),
  rule(
    String.raw`(\d\d?)[ -]?${START}(?![A-Z])|${screwWord("numberOfStarts")}(?: ?[:=] ?| )(\d\d?)(?![\d.]| ?MM)`,
    ([before, after]) => ({ role: "detail", facts: { starts: Number(before ?? after) } }),
  ),
  detail({ starts: 2 }, `${screwWord("doubleLead")}(?!_${screwWord("screwOrBolt")}|_${nutWord("nut")})`),
  detail(
    { starts: SEVERAL },
    `${countWord("several")}_${START}`,
    screwWord("multiStart"),
    String.raw`\dST`,
    `(?!${screwWord("side")})[A-Z]{3,6}${screwWord("startsEnding")}`,
  ),
  // "Y left" is a place on the machine.
  plain(
    "filler",
    String.raw`[XYZ]\d?_${screwWord("axis")}?_${screwWord("side")}`,
    screwWord("sideOfMachine"),
  ),
  // Before a size, SX is a series and not "sinistra".
  detail({ hand: "LH" }, String.raw`(?!SX_\d+X)${screwWord("left", "leftAlone")}`, "L$"),
  detail({ hand: "RH" }, screwWord("right", "rightAlone")),
  detail({ process: "ground" }, screwWord("ground")),
  detail({ process: "rolled" }, screwWord("rolled")),
  rule(String.raw`(CT?(?:10|[013578])|IT[1357]|G[579])(?![\dA-Z])`, ([accuracy]) => ({
    role: "detail",
    facts: { accuracy },
  })),
  rule(`(${CATALOG_BRANDS.join("|")}|${OTHER_BRANDS})(?![A-Z])`, ([brand]) => ({
    role: "detail",
    facts: { brand },
  })),

  plain("support", String.raw`[BEF][KF](?:_?\/?[BEF]F)?_\d\d(?!\d)`, String.raw`[BEF]K\/?[BEF]F`),
  plain("unknown", screwWord("microstep"), countWord("about")),
  plain("filler", screwWord("aboutScrew", "threadedRod")),
  plain(
    "accessory",
    `(?!${screwWord("accessoryLookalike")})${screwWord("accessory")}`,
    String.raw`K[FP]L?0\d+|DSG\d+H?`,
  ),
  plain(
    "other",
    String.raw`NEMA_\d+|CNC_1610|[2-9]0[1-9]0_${screwWord("machine")}`,
    screwWord("otherThing"),
    String.raw`(?:MGN|HG[RHW]|SBR|GT|HTD)_\d+[A-Z]*`,
  ),
  phrases([screwWord("spindle")], { role: "hint", facts: { kind: "any" } }),
  label("aside", `(?!${screwWord("otherMeasureLookalike")})${screwWord("otherMeasure")}`),
  plain("hint", nutWord("nut"), screwWord("screw", "screwOrBolt")),

  label("diameter", screwWord("diameter")),
  label("diameter", String.raw`Ø|D(?=_=?_\d)(?![1-9]_=)`, true),
  label("lead", String.raw`${screwWord("lead")}|PH(?=_=?_\d)`),
  label("pitch", screwWord("pitch")),
  label("step", screwWord("leadOrPitch")),
  label("tpi", screwWord("threadsPerInch")),
  label("length", screwWord("lengthNoun", "length")),
  label("length", String.raw`L(?=_[=:≈~]?_\d)`, true),

  plain("with", grammarWord("with", "including", "and")),
  plain("for", grammarWord("for", "fits")),
  plain("or", grammarWord("or")),
  plain(
    "filler",
    `[XYZ]_${screwWord("axis")}|${screwWord("axisBeforeLetter")}_[XYZ]`,
    screwWord("filler"),
    "[789][EH]|[LR](?=-)",
  ),
];
