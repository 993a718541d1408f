import {
  checkOrder,
  checkText,
  lineField,
  MAKERS,
  MOST_CODES,
  ORDER_FIELDS,
  orderCode,
  readLanguage,
  SCOPES,
  SCREW_LENGTH,
} from "../../src/core";
import { badInput } from "../../src/errors";
import { shown } from "../../src/format";
import { choiceOf, listOf, readFlag, type Reader } from "../../src/input/choice";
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

const CODE = cellArgument("code", partName);

export const ORDER_FUNCTIONS = [
  valueFunction({
    name: "ORDER.CODE",
    args: [
      cellArgument("part", partName),
      optional(quantity("length", SCREW_LENGTH), undefined, "none, as for a nut alone"),
      options(ORDER_OPTIONS),
    ],
    calculate: orderCode,
    mostResults: MOST_CODES,
  }),
  valueFunction({
    name: "ORDER.PARSE",
    args: [
      CODE,
      optional(
        choice("field", choiceOf(ORDER_FIELDS, { length_mm: "length", nut_type: "nut" })),
        "description",
      ),
      optional(choice("language", readLanguage), "en"),
    ],
    calculate: lineField,
    mostResults: MOST_CODES,
  }),
  valueFunction({
    name: "ORDER.CHECK",
    args: [CODE],
    calculate: (code) => checkText(checkOrder(code)),
    mostResults: MOST_CODES,
  }),
];
