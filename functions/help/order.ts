import { CONTI, EICHENBERGER_MAIN, WMH } from "../../src/core";
import { OPTIONS } from "./arguments";
import type { HelpByName } from "./help";

const source = `${EICHENBERGER_MAIN}, pp. 7, 43, 55 and 79; ${WMH}; ${CONTI}`;

const CODE = 'An order code, such as "SGS 18/100 SFM RH 350 G9 E M".';

export const ORDER_HELP: HelpByName = {
  "ORDER.CODE": {
    summary: "The maker's order code for a part: screw and nut, the screw alone or the nut alone.",
    args: {
      part: 'A designation such as "KGT 16x5 FGR RH 1 S", or a whole code to change.',
      length: "Overall length of the screw.",
      options: OPTIONS,
    },
    returns: "the order code",
    formula:
      "Writes the maker's tokens in the maker's order. Eichenberger's choices default to G9, A, O and G. WMH gets the shortest stock shaft that covers the length, and a + before its nut. With the option cut, a length between stock lengths is kept, as in R16-5 L=750. Where a maker has no letter for machined ends, ends=E adds the remark (ends E).",
    limits:
      "A Conti screw needs the option type, and most threads the option letter, which is never guessed. Where a code fits two parts, a remark such as (g8) ends it. ORDER.CHECK says whether the maker offers it.",
    source,
    keywords: "part number stock number configure purchase",
    example: { args: ["SGS 18/100 SFM", 350, "ends=E; assembly=M"], result: "SGS 18/100 SFM RH 350 G9 E M" },
  },
  "ORDER.PARSE": {
    summary: "One field of an order code or of a line of a parts list, or the whole in words.",
    args: { code: CODE, field: "What to read.", language: "The language of the description." },
    returns: 'the field, or "" where this kind of code has none',
    formula:
      "Splits the code into its tokens. A choice that is left out reads as the standard one. A line of a parts list gives its part or size, hand, length and class, and unread gives the words passed over.",
    limits:
      "The part must be in the catalog. Of a Conti stock number with an unknown letter, all but part can be read.",
    source,
    keywords: "decode explain describe split",
    example: { args: ["KGT 16x5 FGR RH 1 S 350 G7 A E M", "length_mm"], result: 350 },
  },
  "ORDER.CHECK": {
    summary: "Whether the maker's catalog offers what an order code asks for, with the reasons.",
    args: { code: CODE },
    returns: '"OK", or "On request:", "Not offered:" or "Not checked:" and the reasons',
    formula:
      "Holds the code against the catalog's sizes, hands, nuts, circuits, wipers, classes, backlash rule and lengths.",
    limits:
      "It knows the printed catalog, not today's stock. Which Conti type is made in which size is not in our data, so most of Conti's stock numbers are not checked.",
    source,
    keywords: "validate available offered on request",
    example: {
      args: ["SGS 8/12 SFM LH 500 G9 O G"],
      result: "Not offered: SGS 8/12 is not made with a left-hand thread.",
    },
  },
};
