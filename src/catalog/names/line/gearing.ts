import { grammarWord, lineInCapitals, screwWord } from "../tokens/capitals";

// A line may say how its screw is driven. "1:2" does not tell which side is the motor's, so no ratio is read from it.

const NUMBER = String.raw`\d{1,3}(?:\.\d+)?`;
const RATIO = new RegExp(
  String.raw`([A-Z.]+ |[\d.:])?(${NUMBER})(?::| : | ${screwWord("ratioTo")} )(${NUMBER})(?![\d:]|\.\d| ?(?:MM|X|PCS|ST))`,
  "g",
);
const NO_RATIO_AFTER = new RegExp(String.raw`^(?:${screwWord("scale", "numbering")}|DIN|ISO|[\d.:]) ?$`);
const TEETH = new RegExp(
  String.raw`\b(\d{1,3})(?: ?(?:/|${grammarWord("and", "andLetter")}|${screwWord("teethTo")}) ?(\d{1,3}))?[ -]?${screwWord("teeth")}\b`,
  "g",
);
const GEAR_FORMS = [
  screwWord("gear"),
  String.raw`${screwWord("ratio")}(?: ${grammarWord("of")})?[ :=]+[\d./]+`,
  String.raw`[\d.]+ ?X ${screwWord("reduction")}`,
  String.raw`I ?= ?(?!1\b(?!\.))[\d.]+`,
];
const GEAR = new RegExp(String.raw`\b(?:${GEAR_FORMS.join("|")})(?![A-Z])`);

/** The words by which a line puts a gear or pulleys between motor and screw, unless it says that they run 1:1. */
export function gearingIn(text: string): string | undefined {
  const line = lineInCapitals(text);
  const ratios = [...line.matchAll(RATIO)].filter(
    ([written, before = "", , second]) =>
      !NO_RATIO_AFTER.test(before) && (written.includes(":") || second === "1"),
  );
  if (ratios.length > 0)
    return ratios
      .find(([, , a, b]) => Number(a) !== Number(b))
      ?.slice(2)
      .join(":");
  const teeth = new Set([...line.matchAll(TEETH)].flatMap((counts) => counts.slice(1).filter(Boolean)));
  return teeth.size > 1 ? `${[...teeth].join(" and ")} teeth` : GEAR.exec(line)?.[0].toLowerCase();
}
