import { type Grid, isBlank } from "../../src/cells";

// Older Excel passes a blank cell as 0. A 0 is read as a blank only where it makes no sense, and where the range
// itself shows that it came that way. Anywhere else it is refused.

/**
 * The labels of the option ranges on version 1.0's calculation sheets, whose blank cells may arrive as 0. A `*`
 * marks an option for which 0 is a real value.
 */
const V1_OPTION_RANGES = [
  "Life [h]|Load factor|Reliability|Static safety|Peak load [N]|Life load [N]|Mean speed [mm/s]|Duty|Speed factor|" +
    "Assembly|Buckling safety|Buckling length [mm]|Buckling mounting|Tension|Nut|pV limit|f_i|*Temperature [°C]|" +
    "Self locking|Max rpm|Max torque [N·m]|Max diameter [mm]|On request",
  "*Incline [°]|*Guide friction|*Guide drag [N]|*Process load [N]|*Dwell [s]|*Motor inertia [kg·m²]|Gear ratio|" +
    "*Efficiency|*Screw inertia [kg·m²]",
].map((labels) =>
  labels.split("|").map((label) => ({ label: label.replace("*", ""), takesZero: label.startsWith("*") })),
);

function hasBlank(grid: Grid): boolean {
  return grid.some((row) => row.some(isBlank));
}

export function withV1SheetBlanks(options: Grid): Grid {
  const known = V1_OPTION_RANGES.find(
    (rows) => rows.length === options.length && rows.every(({ label }, row) => options[row]![0] === label),
  );
  if (!known || hasBlank(options)) return options;
  return options.map((cells, row) => (cells[1] === 0 && !known[row]!.takesZero ? [cells[0]!, null] : cells));
}

/** No figure of a part can be 0. One 0 may have been typed, but several, with no blank anywhere, were blanks. */
export function withOwnPartsBlanks(table: Grid): Grid {
  if (hasBlank(table) || table.flat().filter((cell) => cell === 0).length < 2) return table;
  return table.map((row) => row.map((cell) => (cell === 0 ? null : cell)));
}
