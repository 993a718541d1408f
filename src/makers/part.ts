import type { Value } from "../cells";
import type { AccuracyClass } from "../mechanics/tolerance";
import type { Field } from "./field-labels";

/** The id of a maker's product line, as the field `family` gives it. */
export type Family = string;

/** How a screw carries its load, which decides the methods that apply to it. */
export const MECHANISMS = ["ball", "polymer", "trap"] as const;
export type Mechanism = (typeof MECHANISMS)[number];

export type Process = "rolled" | "peeled" | "ground";

export type Hand = "RH" | "LH";

type MeasuredField = Extract<
  Field,
  `${string}_${"mm" | "mm2" | "mm4" | "N" | "N_um" | "deg" | "Nm" | "m_min" | "rpm" | "g"}`
>;

/** A field whose name ends in a unit holds a number. */
type CatalogFields = { readonly [Name in Field]?: Name extends MeasuredField ? number : Value };

/** A screw with its nut. The keys are the fields of `CATALOG.GET`; a missing one is not given by the maker. */
export interface Part extends CatalogFields {
  readonly part: string;
  readonly maker: string;
  /** A catalog family, or for a user's own part its mechanism. */
  readonly family: Family;
  readonly nominal_mm: number;
  readonly lead_mm: number;
  readonly hand: Hand;
  readonly on_request: boolean;
  readonly source: string;
  readonly note?: string;
  readonly process?: Process;
  readonly screw_material?: string;
  readonly nut_material?: string;
  readonly lubrication?: string;
  readonly nut_form?: string;
  readonly starts?: number;
  readonly nut_type?: string;
  readonly speed_characteristic?: number;
  /** Only an own part or a name gives it. */
  readonly preload_N?: number;
  /** The name as the user typed it, where that says more than `part`. */
  readonly typed_name?: string;
  /** The screw's length, as that name gives it. */
  readonly named_length_mm?: number;
  /** The length of its thread, where the name gives that apart. */
  readonly named_thread_mm?: number;
  /** Why that name leaves the length open, as by giving two. */
  readonly lengthDoubt?: string;
  /** The accuracy class that the name gives. */
  readonly named_class?: AccuracyClass;
  /** The name calls the nut preloaded, and its table does not. */
  readonly isPreloadedByName?: boolean;
  /** The name states a share of C as its preload that no nut takes. */
  readonly isPreloadTooHigh?: boolean;
  /** The words of that name that no check takes. */
  readonly unused_words?: string;
  /** Where a name fits nuts of several lengths, the longest. */
  readonly longest_nut_mm?: number;
  readonly assumed?: string;
}
