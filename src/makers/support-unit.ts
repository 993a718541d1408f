/** A bearing in its housing, for one end of a screw. */
export interface SupportUnit {
  /** As it leads the unit's name. */
  readonly maker: string;
  readonly designation: string;
  /** The diameter that the screw's end is turned to. */
  readonly journalMm: number;
  /** The nominal diameters that its maker pairs it with. */
  readonly screwsMm: readonly number[];
  /** Set where the pairing goes by lead too. */
  readonly leadsMm?: readonly number[];
  readonly source: string;
  readonly note?: string;
}

/** It takes the axial load, and its ratings are axial. A figure that is not printed is left out. */
export interface FixedUnit extends SupportUnit {
  /** Per million turns. */
  readonly dynamicN: number;
  readonly staticN?: number;
  readonly permissibleN?: number;
  readonly maxRpm?: number;
  readonly frictionNm?: number;
  readonly stiffnessNUm?: number;
}

/** It takes radial load alone. */
export interface FloatingUnit extends SupportUnit {
  readonly staticN: number;
}

export interface SupportUnits {
  readonly fixed: readonly FixedUnit[];
  readonly floating: readonly FloatingUnit[];
}
