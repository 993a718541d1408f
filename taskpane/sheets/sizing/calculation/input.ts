import { literalText } from "../../../../functions/formula-text";
import { type Name, SIZING_OPTIONS } from "../../../../src/core";
import { type Quantity, TINY } from "../../../../src/input/quantity";
import { valueCell } from "../../../workbook/cells";
import type { CellLayout } from "../../../workbook/content";
import { anyOf, cellNamed, firstOf, isStill, NO_NUMBER, NOTHING, quoted } from "./formula";
import { calculated, type Field, NUMBER_FORMAT, type PageCell } from "./page";
import { byPart, type ByPart, mapEach } from "./shortlist";

/** Begins the message beside a cell that must be corrected. The verdict counts them. */
export const FAULT_MARK = "←";
/** How many there are. */
export const FAULTS = cellNamed("faults");

export type Range = Pick<Quantity, "min" | "max" | "whole">;

/** What a cell may hold. */
export interface Rule {
  readonly range?: Range;
  readonly words?: readonly string[];
  /** The one text that the formulas were written for. */
  readonly fixed?: string;
  /** Any text, since our functions read it or refuse it. */
  readonly takesText?: boolean;
  readonly takesBlank?: boolean;
}

export interface Input extends Field {
  readonly cell: string;
  /** The condition that it is as it was inserted. */
  readonly isUnchanged: string;
}

export interface InputDetails extends Rule {
  readonly cell: string;
  readonly label: PageCell;
  /** A default that follows other cells is a formula. */
  readonly content: number | string | { readonly formula: string };
  /** The note beside it while it is right: the symbol, and a remark for as long as it is unchanged. */
  readonly symbol?: string;
  readonly remark?: string;
  /** The numbers that its words stand for, which the note shows. */
  readonly numbers?: Readonly<Record<string, number>>;
  /** The parts that it bears on, where those are not all. */
  readonly concerns?: ByPart<unknown>;
  readonly format?: string;
}

export function fault(message: string): string {
  return quoted(`${FAULT_MARK} ${message}`);
}

/** A note stands off from the cell before it. */
export function noteText(...words: (string | undefined)[]): string {
  return quoted(`\u00a0${words.filter(Boolean).join(", ")}`);
}

/** `= F`: the symbol by which the working knows it, unless that is a word of its label, its unit or an option's name. */
export function symbolOf({ symbol, label, unit }: Name): string | undefined {
  const isPlain = [...label.toLowerCase().split(" "), unit].includes(symbol) || symbol in SIZING_OPTIONS;
  return isPlain ? undefined : `= ${symbol}`;
}

export function unlessFaulty(formula: string): string {
  return `IF(${FAULTS}>0,${NO_NUMBER},${formula})`;
}

function outOfRange(cell: string, { min, max, whole }: Range): [string, string][] {
  const bound = (value: number): string => (Math.abs(value) < 1e5 ? String(value) : "");
  const cases: [string, string][] = [];
  if (min === TINY) cases.push([`${cell}<${literalText(TINY)}`, fault("Above 0 only")]);
  else if (min > -Infinity)
    cases.push([`${cell}<${literalText(min)}`, fault(bound(min) ? `At least ${min}` : "Too low")]);
  if (max < Infinity)
    cases.push([`${cell}>${literalText(max)}`, fault(bound(max) ? `At most ${max}` : "Too high")]);
  return whole ? [...cases, [`${cell}<>INT(${cell})`, fault("No fraction")]] : cases;
}

/** A formula that gives `note` where the cell keeps the rule, and else says what is wrong. */
export function noteOrFault(
  cell: string,
  { range, words = [], fixed, takesText, takesBlank }: Rule,
  note: string,
): string {
  if (fixed)
    return `IF(IFERROR(${isStill(cell, fixed)},FALSE),${note},${fault(`Must stay ${fixed}: insert a new sheet to change it`)})`;
  const allowed = [
    ...(takesText
      ? [`AND(ISTEXT(${cell}),TRIM(${cell})<>"")`]
      : words.map((word) => `${cell}=${quoted(word)}`)),
    ...(takesBlank ? [`${cell}=""`] : []),
  ];
  const refusal = fault(words.length > 0 ? "Pick one" : "Not a number");
  const asText = allowed.length === 0 ? refusal : `IF(IFERROR(${anyOf(allowed)},FALSE),${note},${refusal})`;
  // LibreOffice takes TRUE for a number.
  const isNumber = `AND(ISNUMBER(${cell}),NOT(ISLOGICAL(${cell})))`;
  return range ? `IF(${isNumber},${firstOf(outOfRange(cell, range), note)},${asText})` : asText;
}

function entryCell({ content, range, words, fixed, format }: InputDetails): PageCell {
  const layout: CellLayout = { style: fixed ? undefined : "input", align: "right", format, choices: words };
  if (typeof content === "object")
    return calculated(content.formula, { ...layout, format: format ?? NUMBER_FORMAT });
  // A cell that is written as text stays text, and could then take no number.
  if (typeof content === "string" && content && range) return calculated(quoted(content), layout);
  // 5 m/min would print as 83.3333333333333.
  const isConverted = typeof content === "number" && content >= 1 && content !== Number(content.toFixed(3));
  return valueCell(content, isConverted ? { ...layout, format: format ?? NUMBER_FORMAT } : layout);
}

/** `: B is 80`. A blank leaves the word to our functions, so it lists them all. */
function meaningOf(cell: string, numbers: Readonly<Record<string, number>>): string {
  const meanings = Object.entries(numbers).map(([word, value]) => [word, `${word} is ${value}`] as const);
  const all = quoted(`: ${meanings.map(([, meaning]) => meaning).join(", ")}`);
  const cases = meanings.map(
    ([word, meaning]) => [`${cell}=${quoted(word)}`, quoted(`: ${meaning}`)] as const,
  );
  return firstOf([[`ISNUMBER(${cell})`, NOTHING], ...cases], all);
}

export function input(details: InputDetails): Input {
  const { cell, label, content, range, symbol, remark, numbers, concerns } = details;
  const isUnchanged = typeof content === "object" ? `${cell}=${content.formula}` : isStill(cell, content);
  const own = remark
    ? `IF(IFERROR(${isUnchanged},FALSE),${noteText(symbol, remark)},${noteText(symbol)})`
    : noteText(symbol);
  const note = noteOrFault(cell, details, numbers ? `${own}&${meaningOf(cell, numbers)}` : own);
  return {
    cell,
    label,
    value: { ...entryCell(details), as: cell },
    note: calculated(
      concerns
        ? byPart(
            mapEach(concerns, () => note),
            noteText("not for this part"),
          )
        : note,
      { style: "remark", longest: ` ${[symbol, remark].filter(Boolean).join(", ")}` },
    ),
    isWide: !range || numbers !== undefined,
    isUnchanged,
  };
}

/** The number that a cell's word stands for. */
export function numberOfWord(cell: string, words: Readonly<Record<string, number>>): string {
  const cases = Object.entries(words).map(
    ([word, value]) => [`${cell}=${quoted(word)}`, literalText(value)] as const,
  );
  return firstOf(cases, `IF(ISNUMBER(${cell}),${cell},${NO_NUMBER})`);
}
