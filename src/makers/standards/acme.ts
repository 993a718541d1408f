import { once } from "../../cache";
import { noData } from "../../errors";
import { MM_PER_INCH } from "../../input/units";
import { FULL, STUB } from "../inch-thread";
import type { Part } from "../part";
import type { Designation } from "../spelling";
import { basicThread } from "./thread";

/** The standard sizes of ASME B1.5 and B1.8: the diameters in inches, by their threads per inch. */
const SIZES: readonly (readonly [tpi: number, ...inches: number[]])[] = [
  [16, 0.25],
  [14, 0.3125],
  [12, 0.375, 0.4375],
  [10, 0.5],
  [8, 0.625],
  [6, 0.75, 0.875],
  [5, 1, 1.125, 1.25],
  [4, 1.375, 1.5, 1.75, 2],
  [3, 2.25, 2.5, 2.75],
  [2, 3, 3.5, 4, 4.5, 5],
];

/** `1 1/4`, or decimals where the diameter is no whole number of sixteenths. */
function inchText(inches: number): string {
  const parts = [1, 2, 4, 8, 16].find((count) => Number.isInteger(inches * count)) ?? 1;
  if (parts === 1) return String(inches);
  return `${Math.floor(inches) || ""} ${(inches % 1) * parts}/${parts}`.trim();
}

export function acmeThread({ nominalMm, leadMm, pitchMm = leadMm, variant = FULL }: Designation): Part {
  const [inches, tpi] = [nominalMm / MM_PER_INCH, MM_PER_INCH / pitchMm!].map((value) =>
    Number(value.toFixed(4)),
  );
  const starts = Math.round(leadMm! / pitchMm!);
  const isStub = variant === STUB;
  const name = `${inchText(inches!)}-${tpi} ${variant}${starts > 1 ? ` ${starts} start` : ""}`;
  if (!(tpi! >= 1 && tpi! <= 40 && inches! <= 10 && starts >= 1))
    throw noData(
      `There is no thread ${name}. Acme threads are named like 1/2-10 Acme: inches, then threads per inch.`,
    );
  const pitch = MM_PER_INCH / tpi!;
  return basicThread(
    {
      nominalMm: inches! * MM_PER_INCH,
      leadMm: pitch * starts,
      pitchMm: pitch,
      depthMm: pitch * (isStub ? 0.3 : 0.5),
    },
    (tpi! > 10 ? 0.01 : 0.02) * MM_PER_INCH,
    {
      part: name,
      family: "acme",
      thread_series: variant,
      source: `ASME ${isStub ? "B1.8" : "B1.5"} basic form, as size tables give it`,
    },
  );
}

export const acmeParts = once(() =>
  [FULL, STUB].flatMap((variant) =>
    SIZES.flatMap(([tpi, ...diameters]) =>
      diameters.map((inches) =>
        acmeThread({ nominalMm: inches * MM_PER_INCH, leadMm: MM_PER_INCH / tpi, variant }),
      ),
    ),
  ),
);
