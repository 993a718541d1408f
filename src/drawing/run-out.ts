export const RUN_OUT_SOURCE = "ISO 3408, as in HIWIN's Ballscrews & Accessories (2017), pp. 18–19";

const CLASSES = ["T3", "T5", "T7"] as const;
const SMALLEST_MM = 6;

/** In µm for each class, up to a nominal diameter. */
const RADIAL = [
  { upToMm: 20, referenceMm: 80, seat: [12, 20, 40], drive: [6, 8, 12] },
  { upToMm: 50, referenceMm: 125, seat: [16, 25, 50], drive: [8, 10, 16] },
  { upToMm: 125, referenceMm: 200, seat: [20, 32, 63], drive: [10, 12, 20] },
];
const AXIAL = [
  { upToMm: 63, shoulder: [4, 5, 6] },
  { upToMm: 125, shoulder: [5, 6, 8] },
];

export interface RunOuts {
  /** The table's column. */
  readonly tableClass: (typeof CLASSES)[number];
  /** The radial values hold for this length. */
  readonly referenceMm: number;
  /** Of a bearing seat, to the screw's axis. */
  readonly seatMm: number;
  /** Of a drive journal, to its bearing seat. */
  readonly driveMm: number;
  /** Axial. */
  readonly shoulderMm: number;
}

/** The column of the class's grade. A finer class takes the finest, and any other the coarsest. */
function columnOf(accuracy: string = ""): number {
  return /^[A-Z]+[13]$/.test(accuracy) ? 0 : /^[A-Z]+5$/.test(accuracy) ? 1 : 2;
}

/** `undefined` for a diameter outside the table. */
export function runOutsOf(nominalMm: number, accuracy: string | undefined): RunOuts | undefined {
  const covers = ({ upToMm }: { upToMm: number }): boolean => nominalMm > SMALLEST_MM && nominalMm <= upToMm;
  const [radial, axial, column] = [RADIAL.find(covers), AXIAL.find(covers), columnOf(accuracy)];
  if (!radial || !axial) return undefined;
  return {
    tableClass: CLASSES[column]!,
    referenceMm: radial.referenceMm,
    seatMm: radial.seat[column]! / 1000,
    driveMm: radial.drive[column]! / 1000,
    shoulderMm: axial.shoulder[column]! / 1000,
  };
}
