import {
  Candidate,
  type Check,
  checksOf,
  type Named,
  namedIn,
  type Part,
  SIZING_OPTIONS,
  type SizingOptions,
  withNutOption,
  withUse,
} from "../../../../src/core";
import { badInput } from "../../../../src/errors";
import { readOptions } from "../../../../src/input/options";
import { textCell } from "../../../workbook/cells";
import type { CellLayout } from "../../../workbook/content";
import type { Problem } from "../problem";
import { anyOf, cellNamed, firstOf, NOTHING, quoted } from "./formula";
import { inHardestStep } from "./hardest-step";
import { calculated, type PageCell } from "./page";

export const PART = cellNamed("part");
/** The chosen part's place in the shortlist, from 1. */
export const PART_NUMBER = cellNamed("part number");

const MOST_PARTS = 8;

/** Something for each part of the shortlist, or `undefined` for a part that it does not concern. */
export type ByPart<T> = readonly (T | undefined)[];

export function anyOne<T>(variants: ByPart<T>): T {
  return variants.find((variant) => variant !== undefined)!;
}

export function mapEach<T, Result>(
  variants: ByPart<T>,
  map: (variant: T, at: number) => Result,
): ByPart<Result> {
  return variants.map((variant, at) => (variant === undefined ? undefined : map(variant, at)));
}

/** One formula that gives the chosen part's own. */
export function byPart(formulas: ByPart<string>, otherwise: string = NOTHING): string {
  const all = formulas.map((formula) => formula ?? otherwise);
  const last = formulas.includes(undefined) ? otherwise : all[all.length - 1]!;
  const cases = [...new Set(all)]
    .filter((formula) => formula !== last)
    .map((formula): [string, string] => [
      anyOf(all.flatMap((each, at) => (each === formula ? `${PART_NUMBER}=${at + 1}` : []))),
      formula,
    ]);
  return firstOf(cases, last);
}

export function longestOf(texts: ByPart<string>): string {
  return texts.reduce<string>((longest, text = "") => (text.length > longest.length ? text : longest), "");
}

export function textByPart(texts: ByPart<string>, layout?: CellLayout): PageCell {
  if (texts.every((text) => text === texts[0])) return textCell(texts[0] ?? "", layout);
  return calculated(byPart(mapEach(texts, quoted)), { ...layout, longest: longestOf(texts) });
}

/** The parts' lists as one, in which items with the same key share a place. The first part's items lead. */
function aligned<T>(lists: readonly (readonly T[])[], keyOf: (item: T) => string): ByPart<T>[] {
  const places = new Map<string, (T | undefined)[]>();
  for (const [at, items] of lists.entries()) {
    for (const item of items) {
      const place = places.get(keyOf(item)) ?? lists.map(() => undefined);
      if (place[at] !== undefined) throw new Error(`Two things are called ${keyOf(item)}.`);
      place[at] = item;
      places.set(keyOf(item), place);
    }
  }
  return [...places.values()];
}

/** Things of one rank share a place where no part has both, so that a mixed shortlist leaves few rows empty. */
export function packed<T>(places: readonly ByPart<T>[], rankOf: (item: T) => number = () => 0): ByPart<T>[] {
  const shared: ByPart<T>[] = [];
  for (const place of places) {
    const free = shared.findIndex(
      (other) =>
        rankOf(anyOne(other)) === rankOf(anyOne(place)) && place.every((item, at) => !item || !other[at]),
    );
    if (free < 0) shared.push(place);
    else shared[free] = place.map((item, at) => item ?? shared[free]![at]);
  }
  return shared;
}

export function cellsOf(variants: ByPart<Named>): string[] {
  return variants.flatMap((quantity) => (quantity ? cellOf(quantity) : []));
}

/** The cell that holds a quantity for the chosen part. */
export function cellOf({ kind, label, unit }: Named): string {
  return cellNamed(`${kind} ${label} ${unit}`);
}

/** The parts that a sheet offers, with all that their checks are made of. */
export class Shortlist {
  readonly options: SizingOptions;
  readonly parts: readonly Part[];
  /** With `support=any`, each is on the unit that it gets as the sheet is inserted. */
  readonly candidates: readonly Candidate[];
  readonly checks: readonly ByPart<Check>[];
  private readonly quantities: readonly ByPart<Named>[];

  constructor(
    readonly problem: Problem,
    parts: readonly Part[],
  ) {
    const cells = Object.entries({ ...problem.derived, ...problem.given });
    const options = withUse(
      readOptions(
        cells.map(([name, value]) => [name, value ?? null]),
        SIZING_OPTIONS,
      ),
    );
    if (problem.given.steps !== undefined)
      throw badInput(
        "Option steps has no place on a calculation sheet. The Size tab inserts one with a duty cycle.",
      );
    this.options = options;
    this.parts = parts
      .map((part) => withNutOption(part, options.nut))
      // The sheet's functions must read the length or the nut's material from the name again.
      .map((part) => (part.typed_name ? { ...part, part: part.typed_name } : part))
      .filter(({ part }, at, all) => all.findIndex((other) => other.part === part) === at)
      .slice(0, MOST_PARTS);
    this.candidates = this.parts.map((part) => new Candidate(part, options).onUnit(problem.loadCase));
    const checks = this.candidates.map(({ part, options }) =>
      checksOf(part, options).map((check) => (check.byStep && options.steps ? inHardestStep(check) : check)),
    );
    this.checks = packed(aligned(checks, ({ id }) => id));
    this.quantities = aligned(
      checks.map((own) => namedIn(...own.flatMap(({ demand, limit }) => [demand, limit]))),
      cellOf,
    );
  }

  /** In the order in which they are calculated. */
  quantitiesOf<Kind extends Named["kind"]>(kind: Kind): ByPart<Named & { kind: Kind }>[] {
    return this.quantities.filter((variants) => anyOne(variants).kind === kind) as ByPart<
      Named & { kind: Kind }
    >[];
  }
}
