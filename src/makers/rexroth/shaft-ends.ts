import { fixedEnd, keyway, type ShaftEnd } from "../shaft-end";
import { REXROTH } from "./sources";

/**
 * The unit's number, the end's size, seat and its length, thread and its length, drive journal and its length,
 * centre hole, hexagon socket, and any keyway. Where several sizes take one bearing, this is the first.
 */
// prettier-ignore
const ENDS = [
  ["106 00", "060", 6, 14, "M6x0.5", 10, 5, 16, "", 0],
  ["110 00", "100", 10, 18, "M10x1", 12, 8, 20, "M3", 0, 2, 1.2, 14],
  ["112 00", "120", 12, 23, "M12x1", 12, 10, 25, "M3", 4, 3, 1.8, 20],
  ["117 00", "170", 17, 23, "M17x1", 22, 15, 30, "M5", 4, 5, 3, 25],
  ["120 00", "200", 20, 26, "M20x1", 22, 18, 40, "M6", 5, 6, 3.5, 28],
  ["130 00", "300", 30, 25, "M30x1.5", 26, 25, 50, "M10", 8, 8, 4, 36],
  ["225 30", "250", 25, 54, "M25x1.5", 26, 22, 50, "M8", 6, 6, 3.5, 36],
  ["135 30", "350", 35, 32, "M35x1.5", 28, 30, 50, "M10", 10, 8, 4, 36],
  ["230 30", "302", 30, 54, "M30x1.5", 26, 25, 50, "M10", 8, 8, 4, 36],
  ["140 30", "400", 40, 44, "M40x1.5", 28, 36, 60, "M12", 12, 10, 5, 40],
  ["150 30", "500", 50, 52, "M50x1.5", 32, 40, 70, "M16", 12, 12, 5, 50],
] as const;

/** Form 81, and 82 with a keyway: the lock nut sits between the bearing and the drive, as on other makers' ends. */
export function shaftEnds(): ShaftEnd[] {
  return ENDS.map(
    ([unit, size, seat, seatLength, thread, threadLength, drive, driveLength, hole, socket, ...key]) => ({
      ...fixedEnd([seat, "h6", seatLength], [thread, threadLength], [drive, "h7", driveLength]),
      ...keyway("P9", key),
      units: [`LAN R1590 ${unit}`],
      form: key.length > 0 ? "81 82" : "81",
      size,
      centre_hole: hole || undefined,
      hex_socket_mm: socket || undefined,
      undercut: "DIN 509 E and F",
      weldedUpToMm: seat === 6 ? 8 : undefined,
      note: "We matched this end to the unit by its bearing's bore and width.",
      source: `${REXROTH}, p. 72`,
    }),
  );
}
