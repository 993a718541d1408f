import type { Value } from "../cells";
import type { AccuracyClass } from "../mechanics/tolerance";
import type { OrderSystem } from "./order";
import type { Family, Mechanism, Part } from "./part";
import type { Series } from "./series";
import type { ShaftEnd } from "./shaft-end";
import type { Designation, Spelling } from "./spelling";
import type { SupportUnits } from "./support-unit";

/**
 * Which makers a bare size and a selection draw on.
 * - `first`: always.
 * - `more`: only when asked for, so that a saved workbook keeps its parts.
 * - `second-hand`: the data are sellers', and not a maker's own.
 * - `computed`: the data follow from a standard.
 */
export type Tier = "first" | "more" | "second-hand" | "computed";

/** All that the catalog, sizing, sales and the pane may know of a maker. */
export interface Maker {
  /** As in the field `maker`. */
  readonly name: string;
  readonly tier: Tier;
  /** Of its catalog, in a word or two. The field `source` has it in full. */
  readonly edition?: string;
  readonly lines: readonly ProductLine[];
  /** Tables that list no parts, by the name that `CATALOG.TABLE` takes. */
  readonly overviews?: Readonly<Record<string, Series>>;
  /** The words of its designations and order codes. */
  readonly spellings: readonly Spelling[];
  /** The form of its part numbers, known to us or not. */
  readonly partNumber?: RegExp;
  readonly orders: OrderSystem;
  readonly limits?: (part: Part) => Limits;
  readonly supportUnits?: SupportUnits;
  /** The ends that it prints for those units. */
  readonly shaftEnds?: () => readonly ShaftEnd[];
}

/** The parts of one family. */
export interface ProductLine {
  readonly family: Family;
  /** Other words for the family, separated by spaces. */
  readonly synonyms?: string;
  /** In a list of choices: `Carry`. */
  readonly label: string;
  /** In a sentence: `Carry ball screw`. */
  readonly title: string;
  /** What the part is, to follow the maker's name: `ball screw`. Set where `title` would repeat that name. */
  readonly kind?: string;
  /** A part's name, for messages. */
  readonly example: string;
  readonly mechanism: Mechanism;
  /** Set where the parts are bare shafts: the family of their nuts. */
  readonly shaftsOf?: Family;
  readonly series: readonly Series[];
  /** Built when first asked for. */
  readonly parts: () => readonly Part[];
  /** Set where any size can be named, and not only the listed ones. Throws where it cannot exist. */
  readonly partOfSize?: (wanted: Designation) => Part;
  /** Half the thread angle, where it is not a Tr thread's. */
  readonly flankAngleDeg?: number;
  /** Parts that can be named, but are in no listing and no selection. */
  readonly unlisted?: () => readonly Part[];
  /** How many details of a model's name the part does not have. */
  readonly mismatches?: (part: Part, wanted: Designation) => number;
  /**
   * Set where another maker's names have the same form. It rereads a name that the other maker lacks as one of this
   * line.
   */
  readonly adopt?: (wanted: Designation) => Designation | undefined;
  /** Set where a row stands for a screw with any of several nuts. */
  readonly nuts?: NutRange;
  /** A part's circuits as its name gives them, where the field `circuits` differs. */
  readonly namedCircuits?: (part: Part) => string;
  /** The part of a stock number in which a letter stands for the lead. Throws where that is not known. */
  readonly partOfLetter?: (nominalMm: number, letter: string) => Part;
}

interface NutRange {
  /** The nut type that a word stands for, if any. */
  readonly find: (word: Value) => string | undefined;
  readonly types: readonly string[];
  /** The part with a nut of that type. Throws where it is not made so. */
  readonly fit: (part: Part, type: string) => Part;
}

/** From here on a steel is stainless (EN 10020). */
export const STAINLESS_CHROMIUM_PERCENT = 10.5;

/** What a maker says of a part beyond its row. Where it is silent, a member is left out. */
export interface Limits {
  /** In °C. */
  readonly temperature?: { readonly low?: number; readonly high: number };
  /** Longer than `max_length_mm`, and made only on request. */
  readonly longestOnRequestMm?: number;
  /** Stands in where the row has no `max_length_mm`. `grounds` says, in a few words, how we came by it. */
  readonly inferredLongest?: { readonly lengthMm: number; readonly grounds: string };
  /** The diameter that `speed_characteristic` is taken on, where that is not the nominal one. */
  readonly ballReturnMm?: number;
  /** The load factors of polymer nuts were measured on this nut. */
  readonly hasOwnLoadFactors?: boolean;
  /** By the grade of the standard screw's steel, or of its nut's where that has less. */
  readonly chromiumPercent?: number;
  /** The materials that can be had beside the standard ones, in a sentence. */
  readonly otherMaterials?: string;
  /** The least preload that is listed for a nut sold only preloaded, as a share of its dynamic rating. */
  readonly leastPreloadShare?: number;
  /** Set where the table's stiffness is for this preload, as a share of C. The nut can then be ordered with it. */
  readonly tablePreloadShare?: number;
  /** For a nut whose row has no play: the most that it has in a class, or in any where none is given. */
  readonly playByClass?: (accuracy: AccuracyClass | undefined) => {
    readonly playMm: number;
    readonly grounds: string;
  };
  /** The classes that its screws are ordered in, the coarsest first, where those are not ISO's. */
  readonly classes?: readonly AccuracyClass[];
  /** The designation of the fixed unit that the screw is usually sold with. */
  readonly usualUnit?: string;
  /** The root is our estimate, since the maker prints none. */
  readonly isRootInferred?: boolean;
}
