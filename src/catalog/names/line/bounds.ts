import { noData } from "../../../errors";
import { shown } from "../../../format";
import { grammarWord, lineInCapitals, screwWord } from "../tokens/capitals";

// "Lead ≥ 5" is a wish, and names no screw.

const LEAD = screwWord("lead", "pitch", "leadOrPitch");
const SIGN = "[≥≤⩾⩽]|[<>]=?";
const WORD = grammarWord("bound");
const NUMBER = String.raw`\d+(?:\.\d+)?(?: ?MM)?`;
const NO_NOUN = `(?![A-Z]| ?${screwWord("screwOrBolt")})`;

/** Before a number, "min" may end "mm/min" or "3000 rpm min", and a ">" may end an arrow or quote a mail. */
const BOUNDED = new RegExp(
  [
    String.raw`\b${LEAD}:? ?(?:${grammarWord("amountsTo")} )?(?:${SIGN}|${WORD}):? ?${NUMBER}`,
    String.raw`\b${LEAD}[ :=]*${NUMBER} ${WORD}(?= ?(?:$|[,;)]))`,
    String.raw`(?:^|[,;(] ?)${WORD} ${LEAD}[ :=]*${NUMBER}`,
    String.raw`(?:[≥≤⩾⩽]|[A-Z,] [<>]=?|(?:^|[,;(] ?|(?:^|[ ,])[A-Z]{4,} )${WORD}) ?${NUMBER} ${LEAD}${NO_NOUN}`,
  ].join("|"),
);

/** Throws where a line gives only a bound for its lead. */
export function refuseBoundedLead(text: string): void {
  if (BOUNDED.test(lineInCapitals(text)))
    throw noData(
      `${shown(text)} gives a limit for the lead, and not the lead itself. Write the one that you chose.`,
    );
}
