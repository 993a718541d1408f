import { listed, words } from "../../../src/format";
import type { Changes, Entry } from "../../../src/sales/inquiry/entries";
import { type Difference, differencesFrom } from "../../../src/sales/inquiry/listed/figures";
import type { ListedItem } from "../../../src/sales/inquiry/listed/listed-items";
import type { PriceList } from "../../../src/sales/quote/list/price-list";

/** What the one button of a problem does. */
export type Fix =
  | { readonly kind: "edit"; readonly label: string }
  | { readonly kind: "change"; readonly label: string; readonly changes: Changes }
  | { readonly kind: "pick" }
  | { readonly kind: "confirm"; readonly item: ListedItem }
  /** Names rows of the price list. Without `rows` the user picks one. */
  | { readonly kind: "name"; readonly item: string; readonly rows?: readonly string[] };

export interface Problem {
  /** One sentence, or a question and its reason. */
  readonly text: string;
  readonly fix: Fix;
}

/** A problem that several lines have. */
export interface SharedProblem extends Problem {
  readonly indexes: readonly number[];
}

export function toEdit(text: string, label: string): Problem {
  return { text, fix: { kind: "edit", label } };
}

export function toPrice(text: string): Problem {
  return toEdit(text, "Give a price");
}

export function differenceText(differences: readonly Difference[]): string {
  const [asked, own] = (["asked", "listed"] as const).map((side) =>
    listed(
      differences.map((each) => each[side]),
      "and",
    ),
  );
  return `The line asks for ${asked}, but the listed item has ${own}.`;
}

function question(item: ListedItem, text: string): string {
  const differences = differencesFrom(item, text);
  return words(`Is it “${item.text}”?`, differences.length > 0 && differenceText(differences));
}

/** For a line that is neither a part nor a listed item. */
export function unknownItemProblem(
  { text, refusal, guesses = [] }: Entry,
  list: PriceList | undefined,
): Problem {
  const [item] = guesses;
  if (guesses.length === 1) return { text: question(item!, text), fix: { kind: "confirm", item: item! } };
  if (item) return { text: `${guesses.length} items of the price list may be meant.`, fix: { kind: "pick" } };
  if (!list) return toPrice(refusal ?? "This needs a price of your own.");
  return { text: refusal ?? "This was not found in the price list.", fix: { kind: "pick" } };
}

/** The problems that are said once above the lines. One of the price list's is mended once, too. */
export function sharedProblems(problems: readonly (Problem | undefined)[]): SharedProblem[] {
  const texts = new Set(problems.flatMap((problem) => problem?.text ?? []));
  return [...texts].flatMap((text) => {
    const indexes = problems.flatMap((problem, index) => (problem?.text === text ? index : []));
    const problem = problems[indexes[0]!]!;
    return indexes.length > (problem.fix.kind === "name" ? 1 : 2) ? { ...problem, indexes } : [];
  });
}

const MOST_POSITIONS = 5;

/** `Positions 1, 4 and 7`, or a count where they are many or have no numbers. */
export function positionsText(positions: readonly (string | undefined)[]): string {
  return positions.length > MOST_POSITIONS || positions.includes(undefined)
    ? `${positions.length} lines`
    : `Positions ${listed(positions as string[], "and")}`;
}
