import { fixedEnd, keyway, type ShaftEnd } from "../shaft-end";
import { THK_EDITION } from "./sources";

/**
 * Units, seat and its length, thread and its length, drive journal and its length, the size and length of its flats,
 * the wrench flats by screw diameter, and any keyway's width, depth and length.
 */
// prettier-ignore
const FIXED = [
  ["FK4 EK4", 4, 16, "M4x0.5", 7, 3, 5, 2.7, 4, { 6: 4 }],
  ["FK5 EK5", 5, 18, "M5x0.5", 7, 4, 6, 3.7, 5, { 8: 5 }],
  ["FK6 EK6", 6, 22, "M6x0.75", 8, 4, 8, 3.7, 6, { 8: 5 }],
  ["FK8 EK8", 8, 25, "M8x1", 10, 6, 9, 5.6, 7, { 12: 8 }],
  ["FK10 EK10", 10, 25, "M10x1", 11, 8, 15, 7.5, 11, { 14: 10, 15: 10 }, 2, 1.2, 11],
  ["FK12 EK12", 12, 25, "M12x1", 11, 10, 15, 9.5, 12, { 16: 13, 18: 13 }, 3, 1.8, 12],
  ["FK15 EK15", 15, 36, "M15x1", 13, 12, 20, 11.3, 16, { 20: 16, 25: 18 }, 4, 2.5, 16],
  ["FK20 EK20", 20, 47, "M20x1", 17, 17, 25, 16, 21, { 28: 21, 30: 24, 32: 27 }, 5, 3, 21],
  ["FK25", 25, 56, "M25x1.5", 20, 20, 30, 19, 25, { 36: 27 }, 6, 3.5, 25],
  ["FK30", 30, 47, "M30x1.5", 25, 25, 38, 23.5, 32, { 40: 32 }, 8, 4, 32],
  ["BK10", 10, 23, "M10x1", 16, 8, 15, 7.5, 11, { 14: 10, 15: 10 }, 2, 1.2, 11],
  ["BK12", 12, 25, "M12x1", 14, 10, 15, 9.5, 12, { 16: 13, 18: 13 }, 3, 1.8, 12],
  ["BK15", 15, 28, "M15x1", 12, 12, 20, 11.3, 16, { 20: 16 }, 4, 2.5, 16],
  ["BK17", 17, 36, "M17x1", 17, 15, 23, 14.3, 21, { 25: 18 }, 5, 3, 21],
  ["BK20", 20, 38, "M20x1", 15, 17, 25, 16, 21, { 28: 21, 30: 24, 32: 27 }, 5, 3, 21],
  ["BK25", 25, 47, "M25x1.5", 18, 20, 30, 19, 25, { 36: 27 }, 6, 3.5, 25],
  ["BK30", 30, 47, "M30x1.5", 25, 25, 38, 23.5, 32, { 40: 32 }, 8, 4, 32],
  ["BK35", 35, 55, "M35x1.5", 28, 30, 45, 28.5, 40, { 45: 36 }, 8, 4, 40],
  ["BK40", 40, 63, "M40x1.5", 35, 35, 50, 33, 45, { 50: 41, 55: 46 }, 10, 5, 45],
] as const;

/** Units, seat and its length, and the groove's diameter, width and distance from the shoulder. */
// prettier-ignore
const FLOATING = [
  ["FF10 EF10 BF10", 8, 10, 7.6, 0.9, 7],
  ["FF12 EF12 BF12", 10, 11, 9.6, 1.15, 8],
  ["FF15 EF15 BF15", 15, 13, 14.3, 1.15, 9],
  ["BF17", 17, 16, 16.2, 1.15, 12],
  ["FF20 EF20", 20, 19, 19, 1.35, 14],
  ["BF20", 20, 16, 19, 1.35, 12],
  ["FF25 BF25", 25, 20, 23.9, 1.35, 15],
  ["FF30 BF30", 30, 21, 28.6, 1.75, 16],
  ["BF35", 35, 22, 33, 1.75, 17],
  ["BF40", 40, 23, 38, 1.95, 18],
] as const;

export function shaftEnds(): ShaftEnd[] {
  const fixed = FIXED.flatMap(
    ([
      units,
      seat,
      seatLength,
      thread,
      threadLength,
      drive,
      driveLength,
      flat,
      flatLength,
      wrench,
      ...key
    ]) => {
      const isBlock = units.startsWith("BK");
      return Object.entries(wrench).map(([screw, flats]): ShaftEnd => ({
        ...fixedEnd([seat, "h7", seatLength], [thread, threadLength], [drive, "h7", driveLength]),
        ...keyway("N9", key),
        units: units.split(" "),
        screwMm: Number(screw),
        form: isBlock ? "J" : "H",
        flat_size_mm: flat,
        flat_len_mm: flatLength,
        wrench_flats_mm: flats,
        source: `${THK_EDITION}, pp. ${isBlock ? "B-770–B-771" : "B-768–B-769"}`,
      }));
    },
  );
  const floating = FLOATING.map(([units, seat, length, groove, width, at]): ShaftEnd => ({
    units: units.split(" "),
    form: "K",
    role: "floating",
    order: "seat",
    total_mm: length,
    seat_dia_mm: seat,
    seat_fit: "h7",
    seat_len_mm: length,
    groove_dia_mm: groove,
    groove_dia_tol: "0/-0.2",
    groove_width_mm: width,
    groove_width_tol: "+0.14/0",
    groove_at_mm: at,
    source: `${THK_EDITION}, pp. B-772–B-773`,
  }));
  return [...fixed, ...floating];
}
