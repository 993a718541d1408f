import { COUNT_WORDS } from "../../text/counts";
import { normalize } from "../../text/normalize";
import { SCREW_WORDS } from "../../text/screws";

const LENGTH = SCREW_WORDS.pattern("lengthNoun", "length", "lengthInShort");
const RUNNING_METRE = COUNT_WORDS.pattern("runningMetre");
const LEFT = `(?!${SCREW_WORDS.pattern("leftLookalike")})${SCREW_WORDS.pattern("leftInShort")}`;

/** Lengths and hands as people shorten them, each with its usual spelling. */
const SHORTHANDS: readonly (readonly [RegExp, string])[] = [
  // lg 1 250 mm
  [new RegExp(String.raw`(\b${LENGTH}\.? ?[:=]? ?\d) (?=\d{3} ?mm\b)`, "gi"), "$1"],
  // 1m50, but not 4M10, which counts bolts
  [/\b(\d)m(\d{2,3})\b/g, "$1.$2 m"],
  // mt. 1,5, but not MT2, which is a taper
  [
    new RegExp(
      String.raw`\b${COUNT_WORDS.pattern("metresBefore")}(?:\. ?| )(\d\d?(?:[.,]\d+)?)(?![\dx])`,
      "gi",
    ),
    "$1 m",
  ],
  // Tr8x1_5, as in a file's name
  [/(\dx1)_(?=5(?!\d))/gi, "$1."],
  // Tr20x4 li
  [new RegExp(String.raw`(^|[^\p{L}\d])${LEFT}(?![\p{L}\d])`, "giu"), "$1LH"],
  // Tr20x4 re.
  [new RegExp(String.raw`(\d,? )${SCREW_WORDS.pattern("rightInShort")}(?![\p{L}\d:])`, "giu"), "$1RH"],
  // TR20x4R
  [/(\btr? ?\d+ ?[x×*] ?\d\d?)R(?![A-Z\d])/gi, "$1 RH"],
  // An L after the lead that no length follows
  [/(\d ?x ?\d\d?,? ?)L(?=[,;]|$)/g, "$1 LH"],
];
const RUNNING_METRES = new RegExp(String.raw`(\d) ?${RUNNING_METRE}\b`, "gi");
/** `TR30X6 G` and `G ou D`, but not the class `G 7` or the diameter `D = 30`. */
const HAND_LETTERS =
  /(\d ?[xX×] ?\d\d?(?:[.,]5)? )((?:[GD]\/|[GD] \w\w )?(?:G(?! \d\b)|D(?! \d)))(?= [^=:]|[,;]|$)/;

/** The text with its shorthands written out, and otherwise as it was typed. */
export function spelledOut(text: string): string {
  const spelled = SHORTHANDS.reduce(
    (sofar, [shorthand, spelling]) => sofar.replace(shorthand, spelling),
    text,
  );
  const has = (meaning: "french" | "lubricant"): boolean =>
    SCREW_WORDS.anywhere(meaning).test(normalize(text));
  return (
    spelled
      .replace(HAND_LETTERS, (written, size: string, letters: string) =>
        has("french") ? size + letters.replace("G", "LH").replace("D", "RH") : written,
      )
      // Beside grease, "6 ml" is no length.
      .replace(RUNNING_METRES, (written, digit: string) =>
        /ml$/i.test(written) && has("lubricant") ? written : `${digit} m`,
      )
  );
}
