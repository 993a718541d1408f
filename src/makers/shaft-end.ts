/** The figures of an end, named as `SCREW.END` takes them. Lengths count from the screw's shoulder. */
export interface EndFigures {
  /** The maker's name for the shape. Of two names, one is that with the keyway. */
  readonly form: string;
  readonly size?: string;
  readonly role: "fixed" | "floating";
  /** The steps, from the shoulder outwards. */
  readonly order: string;
  readonly total_mm: number;
  readonly seat_dia_mm: number;
  readonly seat_fit: string;
  readonly seat_len_mm: number;
  /** The lock nut's thread: `M12x1`. */
  readonly thread?: string;
  readonly thread_len_mm?: number;
  readonly drive_dia_mm?: number;
  readonly drive_fit?: string;
  readonly drive_len_mm?: number;
  readonly key_width_mm?: number;
  readonly key_fit?: string;
  readonly key_depth_mm?: number;
  readonly key_len_mm?: number;
  readonly flat_size_mm?: number;
  readonly flat_len_mm?: number;
  readonly wrench_flats_mm?: number;
  readonly groove_dia_mm?: number;
  readonly groove_dia_tol?: string;
  readonly groove_width_mm?: number;
  readonly groove_width_tol?: string;
  /** To the circlip groove's near wall. */
  readonly groove_at_mm?: number;
  readonly centre_hole?: string;
  readonly hex_socket_mm?: number;
  readonly undercut?: string;
  readonly note?: string;
  readonly source: string;
}

/** What a screw's end is turned to, so that it takes a support unit. */
export interface ShaftEnd extends EndFigures {
  /** The designations of its maker's units that it takes. */
  readonly units: readonly string[];
  /** Set where the table has a row for each nominal diameter. */
  readonly screwMm?: number;
  /** The outside diameter that its maker asks for, so that the shoulder is high enough. */
  readonly leastOutsideMm?: number;
  /** Up to this nominal diameter its maker welds the end on. */
  readonly weldedUpToMm?: number;
}

type Journal = readonly [diameterMm: number, fit: string, lengthMm: number];

/** A bearing seat, the lock nut's thread and a drive journal. */
export function fixedEnd(
  [seat_dia_mm, seat_fit, seat_len_mm]: Journal,
  [thread, thread_len_mm]: readonly [thread: string, lengthMm: number],
  [drive_dia_mm, drive_fit, drive_len_mm]: Journal,
): Omit<EndFigures, "form" | "source"> {
  return {
    role: "fixed",
    order: "seat thread drive",
    total_mm: seat_len_mm + thread_len_mm + drive_len_mm,
    seat_dia_mm,
    seat_fit,
    seat_len_mm,
    thread,
    thread_len_mm,
    drive_dia_mm,
    drive_fit,
    drive_len_mm,
  };
}

/** Nothing where the table's cells are empty. */
export function keyway(
  key_fit: string,
  [key_width_mm, key_depth_mm, key_len_mm]: readonly number[],
): Partial<EndFigures> {
  return key_width_mm === undefined ? {} : { key_width_mm, key_fit, key_depth_mm, key_len_mm };
}
