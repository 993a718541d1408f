import { attempt, noData } from "../errors";
import { numberText } from "../format";

const TRAVELS_MM = [100, 200, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300];

/** In µm. A list follows `TRAVELS_MM` (IT after ISO 3408-3, C after JIS B 1192); a single figure is per 300 mm and scales with the travel. */
const TOLERANCES = {
  IT1: [6, 6, 6, 7, 8, 9, 10, 11, 13, 15, 18, 22, 26, 32],
  IT3: [12, 12, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 62, 76],
  IT5: [23, 23, 23, 25, 27, 32, 36, 40, 47, 55, 65, 78, 96, 115, 140, 170],
  IT7: 52,
  T5: 23,
  T7: 52,
  G5: 23,
  G7: 52,
  G9: 100,
  "50": 50,
  "100": 100,
  "200": 200,
  C3: [8, 10, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50, 60, 72, 90],
  C5: [18, 20, 23, 25, 27, 30, 35, 40, 46, 54, 65, 77, 93, 115, 140, 170],
  C7: 50,
  C8: 100,
  C10: 210,
} as const;

export type AccuracyClass = keyof typeof TOLERANCES;
export const ACCURACY_CLASSES = Object.keys(TOLERANCES) as AccuracyClass[];

/** The travel tolerance in µm. */
export function travelTolerance(accuracy: AccuracyClass, travelMm: number): number {
  const tolerances = TOLERANCES[accuracy];
  if (typeof tolerances === "number") return tolerances * Math.max(1, travelMm / 300);
  const tolerance = tolerances[TRAVELS_MM.findIndex((longest) => travelMm <= longest)];
  if (tolerance !== undefined) return tolerance;
  throw noData(
    `travel is ${numberText(travelMm)} mm, but class ${accuracy} is defined only up to ${TRAVELS_MM[tolerances.length - 1]} mm.`,
  );
}

/** From the coarsest to the finest. */
export const CLASS_SYSTEMS = {
  JIS: ["C10", "C8", "C7", "C5", "C3"],
  ISO: ["T7", "T5", "IT5", "IT3", "IT1"],
} as const satisfies Record<string, readonly AccuracyClass[]>;

/** The first of the classes whose tolerance over the travel keeps within the error. */
export function coarsestClass(
  classes: readonly AccuracyClass[],
  errorUm: number,
  travelMm: number,
): AccuracyClass {
  const defined = classes.flatMap((accuracy) => {
    const toleranceUm = attempt(() => travelTolerance(accuracy, travelMm));
    return typeof toleranceUm === "number" ? { accuracy, toleranceUm } : [];
  });
  const found = defined.find(({ toleranceUm }) => toleranceUm <= errorUm * (1 + 1e-12));
  if (found) return found.accuracy;
  const finest = defined.sort((a, b) => a.toleranceUm - b.toleranceUm)[0]!;
  throw noData(
    `No class here keeps within ${numberText(errorUm)} µm over ${numberText(travelMm)} mm: ${finest.accuracy} allows ${numberText(finest.toleranceUm)} µm. Ask the maker for a finer one, or use a linear scale.`,
  );
}
