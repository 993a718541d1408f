import { fixedEnd, keyway, type ShaftEnd } from "../shaft-end";
import { HIWIN } from "./sources";

/** Units, form, seat and its length, thread and its length, drive journal and its length, and any keyway. */
// prettier-ignore
const ENDS = [
  ["SFA06", "S21", 6, 11, "M6x0.5", 10, 5, 16],
  ["SFA10", "S2 S21", 10, 18, "M10x0.75", 12, 8, 20, 2, 1.2, 14],
  ["SFA12", "S2 S21", 12, 23, "M12x1", 12, 10, 23, 3, 1.8, 16],
  ["SFA17", "S2 S21", 17, 23, "M17x1", 20, 14, 30, 5, 3, 20],
  ["SFA20", "S2 S21", 20, 26, "M20x1", 20, 14, 30, 5, 3, 20],
  ["SFA30", "S2 S21", 30, 26, "M30x1.5", 22, 25, 60, 8, 4, 45],
  ["SFA40", "S2 S21", 40, 31, "M40x1.5", 24, 32, 80, 10, 5, 56],
  ["EK08 FK08", "E81", 8, 22, "M8x1", 10, 6, 9],
  ["EK10 FK10", "E8 E81", 10, 25, "M10x1", 11, 8, 20, 2, 1.2, 14],
  ["EK12 FK12", "E8 E81", 12, 25, "M12x1", 11, 10, 23, 3, 1.8, 16],
  ["EK15 FK15", "E8 E81", 15, 34, "M15x1", 13, 12, 23, 4, 2.5, 16],
  ["EK20 FK20", "E8 E81", 20, 45, "M20x1", 17, 17, 30, 5, 3, 20],
  ["FK25", "E8 E81", 25, 56, "M25x1.5", 20, 20, 50, 6, 3.5, 36],
  ["BK25", "E9 E91", 25, 45, "M25x1.5", 20, 20, 50, 6, 3.5, 36],
  ["FK30", "E8 E81", 30, 47, "M30x1.5", 25, 25, 60, 8, 4, 45],
  ["BK30", "E9 E91", 30, 47, "M30x1.5", 25, 25, 60, 8, 4, 45],
  ["BK40", "E9 E91", 40, 58, "M40x1.5", 35, 35, 80, 10, 5, 56],
  ["WBK15DF", "W1 W11", 15, 58, "M15x1", 23, 12, 23, 4, 2.5, 16],
  ["WBK17DF", "W1 W11", 17, 58, "M17x1", 23, 14, 30, 5, 3, 20],
  ["WBK20DF", "W1 W11", 20, 58, "M20x1", 23, 17, 30, 5, 3, 20],
  ["WBK25DF", "W1 W11", 25, 63, "M25x1.5", 26, 20, 50, 6, 3.5, 36],
  ["WBK25DFD", "W2 W21", 25, 78, "M25x1.5", 26, 20, 50, 6, 3.5, 36],
  ["WBK30DF", "W1 W11", 30, 63, "M30x1.5", 26, 25, 60, 8, 4, 45],
  ["WBK30DFD", "W2 W21", 30, 78, "M30x1.5", 26, 25, 60, 8, 4, 45],
  ["WBK35DF", "W1 W11", 35, 62, "M35x1.5", 30, 30, 60, 8, 4, 45],
  ["WBK35DFD", "W2 W21", 35, 77, "M35x1.5", 30, 30, 60, 8, 4, 45],
  ["WBK35DFF", "W3 W31", 35, 92, "M35x1.5", 30, 30, 60, 8, 4, 45],
  ["WBK40DF", "W1 W11", 40, 62, "M40x1.5", 30, 35, 80, 10, 5, 56],
  ["WBK40DFD", "W2 W21", 40, 77, "M40x1.5", 30, 35, 80, 10, 5, 56],
  ["WBK40DFF", "W3 W31", 40, 92, "M40x1.5", 30, 35, 80, 10, 5, 56],
] as const;

/** By the form's first letter. */
const PAGES: Readonly<Record<string, number>> = { S: 60, E: 61, W: 62 };

export function shaftEnds(): ShaftEnd[] {
  return ENDS.map(([units, form, seat, seatLength, thread, threadLength, drive, driveLength, ...key]) => ({
    ...fixedEnd(
      [seat, form.startsWith("S") ? "h5" : "h6", seatLength],
      [thread, threadLength],
      [drive, drive > 30 ? "k6" : "j6", driveLength],
    ),
    ...keyway("P9", key),
    units: units.split(" "),
    form,
    undercut: `HIWIN ${seat < 20 ? 10002475 : 10002476}`,
    leastOutsideMm: units === "EK12 FK12" ? 15.5 : undefined,
    source: `${HIWIN}, p. ${PAGES[form[0]!]}`,
  }));
}
