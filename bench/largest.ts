import { loadCases } from "./best";
import { type Call, type Matrix, mixed, scattered } from "./built";
import { LARGEST_SALES_CALLS } from "./largest-sales";
import { cpuMs, type Line, ms } from "./timing";

/** Excel restarts an add-in that blocks for 5 s. Half of that leaves room for a slower machine. */
const LONGEST_MS = 2500;

function rowsOf(count: number, cell: (row: number) => unknown): Matrix {
  return Array.from({ length: count }, (_, row) => [cell(row)]);
}

function freeLines(): Matrix {
  const kinds = [
    "ballscrew 1605, # mm",
    "BSS2520-#",
    "Kugelgewindespindel 20x5, # lang",
    "T8 lead screw, 8 mm lead, # mm",
    "1/2-10 Acme rod L=#",
    "2020 extrusion # mm",
  ];
  return rowsOf(20_000, (row) => kinds[row % kinds.length]!.replace("#", String(100 + row / 10)));
}

/** The costliest calls that the limits admit. Each builds its arguments first, and is timed without that. */
function largestCalls(): Record<string, () => Parameters<Call>> {
  const across = [scattered(1000, 1, 100).flat()];
  const mounting = [["fixed-supported"]];
  const ownParts = [
    ["part", "family", "nominal_mm", "lead_mm", "root_mm", "dynamic_N", "static_N", "speed_characteristic"],
    ...scattered(1000, 8, 80).map(([d = 0], row) => [
      `Own ${row}`,
      "ball",
      d,
      5,
      0.8 * d,
      600 * d,
      1500 * d,
      70_000,
    ]),
  ];
  return {
    "2,000,000 cells of `TRAP.TORQUE`": () => [
      "TRAP_TORQUE",
      [["Tr30x6"]],
      scattered(2000, 100, 5000),
      [across[0]!.map((mu) => mu / 200)],
    ],
    "2,000,000 cells from text with units": () => [
      "SCREW_RPM",
      rowsOf(2000, (row) => `${row + 1} mm`),
      [across[0]!.map((speed) => `${speed} m/min`)],
    ],
    "2,000,000 cells that are all errors, until it gives up": () => [
      "SPEEDY_FPER",
      rowsOf(2000, () => "SGS 8/4"),
      [across[0]!.map((speed) => 1000 + speed)],
    ],
    "1,000,000 different texts with units, until it gives up": () => [
      "SCREW_RPM",
      rowsOf(1_000_000, (row) => `${(1 + row / 1e4).toFixed(4)} mm`),
      [[100]],
    ],
    "1,000,000 different names of no part, until it gives up": () => [
      "CATALOG_GET",
      rowsOf(1_000_000, (row) => `KGT ${1000 + (row % 1000)}x${Math.ceil(row / 1000)}`),
      [["C"]],
    ],
    "20,000 different order codes as parts": () => [
      "BALLSCREW_L10",
      rowsOf(20_000, (row) => `KGT 16x5 FGR RH 1 S ${(100 + row / 100).toFixed(2)} G9 A O G`),
      [[2000]],
    ],
    "20,000 different lines of a parts list, as far as it reads them": () => [
      "SCREW_RPM",
      freeLines(),
      [[100]],
    ],
    "The same, with what each lacks and the nearest parts": () => [
      "SCREW_NPER",
      freeLines(),
      [[800]],
      mounting,
    ],
    "The same in `ORDER.PARSE`": () => ["ORDER_PARSE", freeLines()],
    "The same in `CATALOG.IDENTIFY`, for replacements": () => [
      "CATALOG_IDENTIFY",
      freeLines(),
      [["replacement"]],
    ],
    "20,000 different models that no catalog has": () => [
      "ORDER_PARSE",
      rowsOf(20_000, (row) => `SFU${11 + 2 * (row % 40)}${10 + (row % 31)} ${100 + row}`),
    ],
    "`CATALOG.GET`, 2,000,000 cells": () => [
      "CATALOG_GET",
      rowsOf(100_000, () => "KGT 16x5 FGR"),
      [Array<string>(20).fill("Cdyn")],
    ],
    "`BALLSCREW.LIFE`, 20,000 preloads and 100 steps": () => [
      "BALLSCREW_LIFE",
      [[12_000]],
      scattered(100, 100, 2000),
      [[1000]],
      scattered(100, 1, 10),
      scattered(20_000, 500, 1200),
    ],
    "2,000,000 cells of `TRAP.PV` over nut lengths": () => [
      "TRAP_PV",
      mixed(2000, ["Tr30x6", "Tr40x7", "Tr20x4"]),
      [[1000]],
      [[50]],
      across,
    ],
    "2,000,000 cells of `SPEEDY.FPER` over nuts": () => [
      "SPEEDY_FPER",
      [["10/50"]],
      scattered(2000, 1, 500),
      [mixed(1000, ["SBM", "SFT"]).flat()],
    ],
    "`SCREW.FIGURE`, 100,000 rows": () => [
      "SCREW_FIGURE",
      [["KGT 16x5 FGR"]],
      [["governing"]],
      ...loadCases(100_000),
      mounting,
    ],
    "`SCREW.UTILIZATION`, 500,000 rows": () => [
      "SCREW_UTILIZATION",
      [["KGT 16x5 FGR"]],
      ...loadCases(500_000),
      mounting,
    ],
    "`SCREW.BEST`, 100,000 rows that nothing passes": () => [
      "SCREW_BEST",
      scattered(100_000, 1e6, 1e7),
      ...loadCases(100_000).slice(1),
      mounting,
    ],
    "`SCREW.BEST`, 100,000 rows that no part of any maker passes": () => [
      "SCREW_BEST",
      scattered(100_000, 1e6, 1e7),
      ...loadCases(100_000).slice(1),
      mounting,
      [["maker=all"]],
    ],
    "`SCREW.BEST`, 100,000 rows and 1,000 own parts": () => [
      "SCREW_BEST",
      ...loadCases(100_000),
      mounting,
      null,
      ownParts,
    ],
    "`SCREW.BEST`, 100,000 rows and 1,000 own polymer parts": () => [
      "SCREW_BEST",
      ...loadCases(100_000),
      mounting,
      null,
      ownParts.map((row) => row.map((cell) => (cell === "ball" ? "polymer" : cell))),
    ],
  };
}

/** A call that gives up over too many errors or names must do that in time too. */
function answerOrRefuse(call: Call, args: Parameters<Call>): void {
  try {
    call(...args);
  } catch (error) {
    if (!/\bover \d+ /i.test((error as Error).message)) throw error;
  }
}

/** The slowest run counts, since the later ones may answer from a cache. */
export function withinExcelsLimit(work: string, perform: () => unknown): Line {
  const time = Math.max(cpuMs(perform), cpuMs(perform));
  return { work, ours: ms(time), target: `at most ${LONGEST_MS} ms`, isMet: time <= LONGEST_MS };
}

const LARGEST_CALLS: typeof LARGEST_SALES_CALLS = { ...largestCalls(), ...LARGEST_SALES_CALLS };

export function largestLines(call: Call): Line[] {
  return Object.entries(LARGEST_CALLS).map(([work, build]) => {
    const args = build(call);
    return withinExcelsLimit(work, () => answerOrRefuse(call, args));
  });
}
