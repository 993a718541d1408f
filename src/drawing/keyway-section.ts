import { horizontal, TEXT_SIZE, vertical } from "./annotations";
import { centreLine } from "./contour";
import type { Keyway } from "./shaft";
import { line, type Path, path, type Point, type Shape, text } from "./shapes";

const HATCH_PITCH = 2.5;

/** Lines y = x + offset across the circle, which leave out the slot. */
function hatching(radius: number, halfWidth: number, floor: number): Path[] {
  const count = Math.floor((radius * Math.SQRT2 - 0.1) / HATCH_PITCH);
  const offsets = Array.from({ length: 2 * count + 1 }, (_, index) => (index - count) * HATCH_PITCH);
  return offsets.flatMap((offset) => {
    const reach = Math.sqrt(2 * radius ** 2 - offset ** 2) / 2;
    const [first, last] = [-offset / 2 - reach, -offset / 2 + reach];
    const slotStart = Math.max(-halfWidth, floor - offset);
    const pieces: Point[] =
      slotStart < halfWidth
        ? [
            [first, Math.min(last, slotStart)],
            [Math.max(first, halfWidth), last],
          ]
        : [[first, last]];
    return pieces
      .filter(([from, to]) => from < to)
      .map(([from, to]) => line("THIN", from, from + offset, to, to + offset));
  });
}

/** The drive journal cut through its keyway, around the origin. */
export function keywaySection(journalMm: number, { widthMm, fit, depthMm }: Keyway, scale: number): Shape[] {
  const [radius, half] = [(journalMm * scale) / 2, (widthMm * scale) / 2];
  const [edge, floor] = [Math.sqrt(radius ** 2 - half ** 2), radius - depthMm * scale];
  // A bulge is the tangent of a quarter of its arc, here from each edge of the slot to the bottom.
  const bulge = Math.tan((Math.PI - Math.asin(half / radius)) / 4);
  return [
    path(
      "EDGES",
      [
        [-half, edge, bulge],
        [0, -radius, bulge],
        [half, edge],
        [half, floor],
        [-half, floor],
      ],
      "closed",
    ),
    ...hatching(radius, half, floor),
    centreLine(-radius, radius),
    line("CENTER", 0, -radius - 3, 0, radius + 3),
    horizontal({
      from: [-half, edge],
      to: [half, edge],
      level: radius + 7,
      valueMm: widthMm,
      label: `<> ${fit}`,
    }),
    vertical({
      from: [-half, floor],
      to: [0, radius],
      level: -radius - 4,
      valueMm: depthMm,
      isOutside: true,
    }),
    text("NOTES", [0, -radius - 8], "Keyway, section", TEXT_SIZE, { anchor: "middle" }),
  ];
}
