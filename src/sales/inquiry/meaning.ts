import type { Difference } from "./listed/figures";
import type { ListedItem } from "./listed/listed-items";
import type { Proposal } from "./parts/proposal";

/** What a line's text names: a part, a listed item, or neither. */
export interface Meaning {
  readonly proposal?: Proposal;
  /** Why a line that speaks of a screw is no part of the catalog. */
  readonly refusal?: string;
  /** The price list's item that prices a free line. */
  readonly item?: string;
  /** The list's words for that item, where they say more than a code. */
  readonly itemText?: string;
  /** The work and goods that the line asks for beside that item. */
  readonly extras?: readonly string[];
  /** The figures in which the line differs from that item. */
  readonly differences?: readonly Difference[];
  /** The list sells that item by the metre, or as a bar. */
  readonly isSoldByLength?: boolean;
  /** Of each piece of such an item, in mm. */
  readonly length?: string;
  /** Such a piece gets machined ends. */
  readonly isMachined?: boolean;
  /** The same screw in all the lengths that the list has. */
  readonly bars?: readonly ListedItem[];
  /** The line asks for a nut too, which the list has only as an item of its own. */
  readonly lacksNut?: boolean;
  /** The listed items that may be meant, for the user to choose from. */
  readonly guesses?: readonly ListedItem[];
}

/** The article numbers or texts of the items that the user has confirmed, by the `keyOfName` of a customer's words. */
export type Confirmed = Readonly<Record<string, string>>;

/** What is known of a line beside its text. */
export interface Reading {
  readonly confirmed?: Confirmed;
  /** Its quantity counts metres. */
  readonly inMetres?: boolean;
  /** Its nut has a line of its own. */
  readonly isScrewAlone?: boolean;
}
