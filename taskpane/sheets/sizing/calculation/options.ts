import {
  isZoneByDuty,
  MOUNTING,
  type Named,
  optionsWithRole,
  type OptionValue,
  SIZING_OPTIONS,
  sizingOption,
  type SizingOptions,
  SPAN,
} from "../../../../src/core";
import { MOST_PRELOAD_SHARE } from "../../../../src/input/preload";
import { FORCE, HOURS, LENGTH } from "../../../../src/input/quantities";
import { TINY } from "../../../../src/input/quantity";
import { MOUNTINGS } from "../../../../src/mechanics/shaft";
import { formulaOf } from "../../../../src/sizing/expression/formula";
import { labelCell, optionLabel, withUnitLabel } from "../problem";
import { cellNamed, NO_NUMBER, NOTHING, orNoNumber } from "./formula";
import { type Input, input, type InputDetails, type Range, symbolOf } from "./input";
import { caseInput, type Load } from "./load";
import { PERCENT_FORMAT } from "./page";
import { anyOne, byPart, type ByPart, cellOf, mapEach, type Shortlist } from "./shortlist";

type OptionName = keyof SizingOptions;

export interface OptionInput extends Input {
  /** As an options range has it. */
  readonly name: string;
  /** Where it was not given, each part's default in words. */
  readonly defaults?: ByPart<string>;
  /** Where those words stand for a number, a plain sheet's cell with it. */
  readonly numberCell?: string;
}

export const MOUNTING_ENTRY = cellNamed("mounting entry");

const CHOOSING = optionsWithRole("filter", "ranking");
const DECIDING = optionsWithRole("switch");
const RANGES: Partial<Record<OptionName, Range>> = {
  preload: FORCE,
  life: HOURS,
  reliability: { min: 90, max: 99 },
};

const PRELOAD_SHARE: Range = { min: TINY, max: MOST_PRELOAD_SHARE };

/** Where a word may stand for the number, the cell that is typed in. The working then has the number. */
export function entryOf(option: OptionValue): string {
  return option.words ? cellNamed(`entry ${option.name}`) : cellOf(option);
}

/** The cell of an option that the motion or the cycle supplies, unless the user has overridden it. */
export function derivedCell(
  name: OptionName,
  { problem, options }: Shortlist,
  { derived }: Pick<Load, "derived">,
): string | undefined {
  const { source, given } = problem;
  const isTheMoves = name === "stroke" && source.kind === "motion" && options.stroke === source.move.strokeMm;
  return options[name] !== undefined && (given[name] === undefined || isTheMoves) ? derived[name] : undefined;
}

export type CellFinder = (quantity: Named) => string;

export function cellFinder(shortlist: Shortlist, load: Pick<Load, "derived">): CellFinder {
  return (quantity) =>
    (quantity.kind === "option" && derivedCell(quantity.name, shortlist, load)) || cellOf(quantity);
}

export function spanAndMounting({ problem: { loadCase } }: Shortlist, takesText: boolean): Input[] {
  return [
    caseInput(SPAN, loadCase.spanMm, { range: LENGTH, takesText }),
    input({
      cell: MOUNTING_ENTRY,
      label: labelCell("Mounting"),
      content: loadCase.mounting,
      words: MOUNTINGS,
      takesText,
    }),
  ];
}

/** Our functions take any part by name, so a default that goes by the kind of screw is left to them. */
function goesByPart({ name }: OptionValue, options: SizingOptions): boolean {
  return (
    sizingOption(name).hasDefaultByPart ||
    (name === "load_factor" && options.use !== undefined) ||
    (name === "pv_limit" && isZoneByDuty(options))
  );
}

function contentOf(
  variants: ByPart<OptionValue>,
  options: SizingOptions,
  words: OptionValue["words"],
  cellFor: CellFinder,
  forFunctions: boolean,
): InputDetails["content"] {
  const option = anyOne(variants);
  const fallbacks = variants.flatMap((variant) => variant?.fallback ?? []);
  const [first] = fallbacks;
  const isConstant =
    first?.kind === "constant" &&
    fallbacks.every((each) => each.kind === "constant" && each.value === first.value);
  const value = option.read(options) ?? (isConstant ? first.value : undefined);
  if (value !== undefined) return Object.keys(words ?? {}).find((word) => words![word] === value) ?? value;
  const cell = (quantity: Named): string => (quantity === MOUNTING ? MOUNTING_ENTRY : cellFor(quantity));
  const formula = byPart(
    mapEach(variants, ({ fallback }) => formulaOf(fallback!, cell)),
    // For a part that it does not concern. Our functions would refuse a dash.
    forFunctions ? NOTHING : NO_NUMBER,
  );
  return { formula: fallbacks.some(({ kind }) => kind === "operation") ? orNoNumber(formula) : formula };
}

function numberInput(
  variants: ByPart<OptionValue>,
  shortlist: Shortlist,
  load: Load,
  forFunctions: boolean,
): OptionInput {
  const { options, problem } = shortlist;
  const option = anyOne(variants);
  const { name, label, unit } = option;
  const isSet = option.read(options) !== undefined;
  const isLeftOpen = forFunctions && !isSet && goesByPart(option, options);
  // A zone holds for bronze alone, so where a number was asked for, no word may take its place.
  const words = name === "pv_limit" && typeof options.pv_limit === "number" ? undefined : option.words;
  const isPreloadShare = name === "preload" && unit === "";
  const origin = problem.given[name] === undefined ? "by use" : undefined;
  const field = input({
    cell: entryOf(option),
    label: labelCell(withUnitLabel(label, unit)),
    content: isLeftOpen ? "" : contentOf(variants, options, words, cellFinder(shortlist, load), forFunctions),
    symbol: symbolOf(option),
    remark: isSet ? origin : "default",
    concerns: forFunctions ? undefined : variants,
    format: name === "duty" || isPreloadShare ? PERCENT_FORMAT : undefined,
    range: isPreloadShare ? PRELOAD_SHARE : (RANGES[name] ?? sizingOption(name).read.quantity),
    words: words && Object.keys(words),
    // A mounting's number is only its place in the list.
    numbers: name === "buckling_mounting" ? undefined : words,
    takesText: forFunctions,
    takesBlank: forFunctions && option.fallback !== undefined,
  });
  return {
    ...field,
    // Without its unit, a life would count in hours and a small preload as a share.
    name: name === "life" || name === "preload" ? withUnitLabel(name, unit) : name,
    numberCell: words && cellOf(option),
    defaults: isSet ? undefined : variants.map((variant) => variant?.assumed?.toString()),
  };
}

/** An option that is no number in any of the checks. */
function wordInput(name: OptionName, { problem }: Shortlist, forFunctions: boolean): OptionInput {
  const given = problem.given[name]!;
  const content = typeof given === "boolean" ? (given ? "yes" : "no") : String(given);
  const isFree = forFunctions && name !== "use";
  const field = input({
    cell: cellNamed(`entry ${name}`),
    label:
      name === "fi"
        ? labelCell("Inertia factor")
        : optionLabel(name, name === "preload" ? undefined : sizingOption(name).unit),
    content,
    ...(isFree
      ? { takesText: true, takesBlank: true }
      : { fixed: content, remark: "set when the sheet was inserted" }),
  });
  return { ...field, name };
}

/** `life=5000; hand=left`: what was given, and is in none of the inputs since no check takes it. */
export function unusedOptions({ problem, options }: Shortlist, inputs: readonly OptionInput[]): string {
  const isShown = (name: string): boolean => inputs.some((input) => input.name.split(" ")[0] === name);
  const isTheMoves = (name: string): boolean => name === "stroke" && problem.source.kind === "motion";
  return Object.entries(problem.given)
    .filter(([name]) => ![undefined, false].includes(options[name as OptionName] as undefined))
    .filter(([name]) => !isShown(name) && !isTheMoves(name))
    .map((option) => option.join("="))
    .join("; ");
}

/** The options that bear on the shortlisted parts, each with the value in force. */
export function optionInputs(shortlist: Shortlist, load: Load, forFunctions: boolean): OptionInput[] {
  const placeOf = (variants: ByPart<OptionValue>): number =>
    Object.keys(SIZING_OPTIONS).indexOf(anyOne(variants).name);
  const numbers = shortlist.quantitiesOf("option").sort((one, other) => placeOf(one) - placeOf(other));
  // An option that is switched off is kept, since `use` would switch it on again.
  const others = (Object.keys(shortlist.problem.given) as OptionName[]).filter(
    (name) =>
      shortlist.options[name] !== undefined &&
      (forFunctions ? !CHOOSING.includes(name) : DECIDING.includes(name)) &&
      !numbers.some((variants) => anyOne(variants).name === name),
  );
  return [
    ...numbers
      .filter((variants) => !derivedCell(anyOne(variants).name, shortlist, load))
      .map((variants) => numberInput(variants, shortlist, load, forFunctions)),
    ...others.map((name) => wordInput(name, shortlist, forFunctions)),
  ];
}
