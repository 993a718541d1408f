import { CONTI, EICHENBERGER_MAIN, WMH } from "../../src/catalog/tables/sources";
import { badInput } from "../../src/errors";
import { shown } from "../../src/format";
import { choiceOf, listOf, readFlag, type Reader } from "../../src/input/choice";
import { MAKERS } from "../../src/makers";
import { SCOPES } from "../../src/makers/order";
import { readLanguage } from "../../src/sales/language";
import { orderCode, SCREW_LENGTH } from "../../src/sales/order/build";
import { checkOrder, checkText } from "../../src/sales/order/check";
import { ORDER_FIELDS } from "../../src/sales/order/fields";
import { lineField } from "../../src/sales/order/line-fields";
import { MOST_CODES } from "../../src/sales/order/read";
import { optionSynonyms } from "../../src/text/option-values";
import { partName } from "../arguments/parts";
import { cellArgument, choice, optional, options, quantity } from "../arguments/plain";
import { valueFunction } from "../declaration";

const readLetter: Reader<string> = (name, cell) => {
  const letter = String(cell).trim().toUpperCase();
  if (/^[A-Z]$/.test(letter)) return letter;
  throw badInput(`${name} is ${shown(cell)}, but it must be one letter from Conti's catalog.`);
};

const ORDER_OPTIONS = {
  scope: {
    read: choiceOf(SCOPES, {
      complete: optionSynonyms("complete"),
      screw: optionSynonyms("screwOnly"),
      nut: optionSynonyms("nutOnly"),
    }),
    meaning: "complete, screw or nut",
    whenBlank: "what part names",
  },
  accuracy: { read: choiceOf(["G9", "G7", "G5", "GX"]), meaning: "G9, G7, G5 or GX", whenBlank: "G9" },
  backlash: {
    read: choiceOf(["A", "R"], { A: "standard", R: "reduced" }),
    meaning: "A (standard) or R (reduced)",
    whenBlank: "A",
  },
  ends: {
    read: choiceOf(["O", "E"], { O: "none cut", E: "machined" }),
    meaning: "O (cut only) or E (machined to drawing)",
    whenBlank: "O",
  },
  assembly: {
    read: choiceOf(["G", "M"], { G: "separate", M: "assembled" }),
    meaning: "G (separate) or M (assembled)",
    whenBlank: "G",
  },
  type: {
    read: listOf(
      choiceOf(MAKERS.flatMap(({ orders: { types } }) => (types ? [...types.screw, ...types.nut] : []))),
    ),
    meaning: "Conti's screw type, nut type, or both",
    whenBlank: "what part names",
  },
  letter: { read: readLetter, meaning: "Conti's letter for the lead", whenBlank: "ours, where it is known" },
  cut: {
    read: readFlag,
    meaning: "Cuts a stock shaft to the length",
    whenBlank: "no, unless part is a cut length",
  },
};

const CODE = cellArgument("code", 'An order code, such as "SGS 18/100 SFM RH 350 G9 E M".', partName);

const source = `${EICHENBERGER_MAIN}, pp. 7, 43, 55 and 79; ${WMH}; ${CONTI}`;

export const ORDER_FUNCTIONS = [
  valueFunction({
    name: "ORDER.CODE",
    summary: "The maker's order code for a part: screw and nut, the screw alone or the nut alone.",
    args: [
      cellArgument(
        "part",
        'A designation such as "KGT 16x5 FGR RH 1 S", or a whole code to change.',
        partName,
      ),
      optional(
        quantity("length", SCREW_LENGTH, "Overall length of the screw."),
        undefined,
        "none, as for a nut alone",
      ),
      options(ORDER_OPTIONS),
    ],
    calculate: orderCode,
    mostResults: MOST_CODES,
    returns: "the order code",
    formula:
      "Writes the maker's tokens in the maker's order. Eichenberger's choices default to G9, A, O and G. WMH gets the shortest stock shaft that covers the length, and a + before its nut. With the option cut, a length between stock lengths is kept, as in R16-5 L=750. Where a maker has no letter for machined ends, ends=E adds the remark (ends E).",
    limits:
      "A Conti screw needs the option type, and most threads the option letter, which is never guessed. Where a code fits two parts, a remark such as (g8) ends it. ORDER.CHECK says whether the maker offers it.",
    source,
    keywords: "part number stock number configure purchase",
    example: { args: ["SGS 18/100 SFM", 350, "ends=E; assembly=M"], result: "SGS 18/100 SFM RH 350 G9 E M" },
  }),
  valueFunction({
    name: "ORDER.PARSE",
    summary: "One field of an order code or of a line of a parts list, or the whole in words.",
    args: [
      CODE,
      optional(
        choice("field", choiceOf(ORDER_FIELDS, { length_mm: "length", nut_type: "nut" }), "What to read."),
        "description",
      ),
      optional(choice("language", readLanguage, "The language of the description."), "en"),
    ],
    calculate: lineField,
    mostResults: MOST_CODES,
    returns: 'the field, or "" where this kind of code has none',
    formula:
      "Splits the code into its tokens. A choice that is left out reads as the standard one. A line of a parts list gives its part or size, hand, length and class, and unread gives the words passed over.",
    limits:
      "The part must be in the catalog. Of a Conti stock number with an unknown letter, all but part can be read.",
    source,
    keywords: "decode explain describe split",
    example: { args: ["KGT 16x5 FGR RH 1 S 350 G7 A E M", "length_mm"], result: 350 },
  }),
  valueFunction({
    name: "ORDER.CHECK",
    summary: "Whether the maker's catalog offers what an order code asks for, with the reasons.",
    args: [CODE],
    calculate: (code) => checkText(checkOrder(code)),
    mostResults: MOST_CODES,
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
  }),
];
