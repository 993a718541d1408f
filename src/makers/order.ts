import type { Family, Hand, Part } from "./part";
import type { Designation } from "./spelling";

export const SCOPES = ["complete", "screw", "nut"] as const;
export type OrderScope = (typeof SCOPES)[number];

/** What an order code asks for, with the standard choice wherever the code is silent. */
export interface Order extends Designation {
  /** For a bare shaft, the family of its nuts. */
  readonly family: Family;
  readonly scope: OrderScope;
  readonly hand: Hand;
  /** Tells apart two parts that the maker's code does not: `g8`, `2x3.5` or `root 17.3`. */
  readonly remark?: string;
  /** The catalog row. For a special nut it is the screw's, and an unknown stock letter has none. */
  readonly part?: Part;
}

export const STANDARD_CLASS = "G9";

export const CHOICE_NAMES = ["accuracy", "backlash", "ends", "assembly"] as const;
type ChoiceName = (typeof CHOICE_NAMES)[number];

/** The letters that a code has for each choice, the standard one first. */
export type Choices = Readonly<Record<ChoiceName, readonly string[]>>;

export interface OrderOptions extends Pick<
  Designation,
  "accuracy" | "backlash" | "ends" | "assembly" | "letter"
> {
  readonly scope?: OrderScope;
  /** The screw type, nut type, or both, of a maker whose stock numbers name them. */
  readonly type?: readonly string[];
  /** Where shafts come in stock lengths: cut one to the length, rather than order it whole. */
  readonly cut?: boolean;
}

/** The worst first. */
export const VERDICTS = ["Not offered", "Not checked", "On request"] as const;

export type Finding = readonly [verdict: (typeof VERDICTS)[number], reason: string];

/** A word of an order code, and what it says. */
export type Token = readonly [text: string, meaning: string];

/** How one maker's parts are ordered. */
export interface OrderSystem {
  /** The details that the catalog row settles, as the maker's code spells them. */
  readonly detailsOf: (order: Order, part: Part) => Partial<Order>;
  readonly tokens: (order: Order) => Token[];
  /** The screw alone and the nut alone, as a price list names them. */
  readonly screwName: (order: Order) => string;
  readonly nutName: (order: Order) => string;
  /** The screw in words, with its size. */
  readonly screwWords: (order: Order) => string;
  /** The words for each nut type. */
  readonly nutWords: Readonly<Record<string, string>>;
  /** The reasons why an order for a catalog part is not simply "OK". */
  readonly findings: (order: Order) => Iterable<Finding>;
  /** Why none of the parts of this size and hand fits the order. */
  readonly absence?: (order: Order, ofSize: readonly Part[]) => string | undefined;
  /** Our tables hold only some of what is sold, so a part that they lack may well be offered. */
  readonly isPartlyKnown?: boolean;
  /** Whether a code asks for screw, nut or both. Set where the presence of a nut type does not tell. */
  readonly scopeOf?: (tokens: Designation) => OrderScope;
  /** The choices that a code has a place for. */
  readonly choices?: (family: Family, scope: OrderScope) => Choices;
  /** Those of them that can be had for this order. */
  readonly offered?: (order: Order) => Choices;
  /** Set where the size cannot be had in every scope. */
  readonly onlyScope?: (order: Order) => OrderScope | undefined;
  /** Whether the tokens cannot be an order code of this maker. */
  readonly refuses?: (tokens: Designation) => boolean;
  /** Set where a part's name stands for screw and nut: whether the tokens ask for the nut alone after all. */
  readonly isNutCode?: (tokens: Designation) => boolean;
  /** Makes an order ready to be written. Throws where it lacks something. */
  readonly finish?: (order: Order, options: OrderOptions) => Order;
  /** Set where stock numbers name a screw type and a nut type, and a letter for the lead. */
  readonly types?: StockTypes;
}

interface StockTypes {
  readonly screw: readonly string[];
  readonly nut: readonly string[];
  readonly usualScrew: string;
  readonly usualNut: string;
}

export function withoutNut(order: Order): Order {
  const noNut = { nut: undefined, isSpecialNut: undefined, circuits: undefined, wipers: undefined };
  return Object.assign({}, order, { scope: "screw" as const }, noNut);
}
