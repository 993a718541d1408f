// The coarse threads of fasteners, by diameter.

/** ISO 261, in mm. */
const METRIC: Readonly<Record<number, number>> = {
  2: 0.4,
  2.5: 0.45,
  3: 0.5,
  4: 0.7,
  5: 0.8,
  6: 1,
  8: 1.25,
  10: 1.5,
  12: 1.75,
  14: 2,
  16: 2,
  18: 2.5,
  20: 2.5,
  22: 2.5,
  24: 3,
  27: 3,
  30: 3.5,
  33: 3.5,
  36: 4,
};

/** ASME B1.1 (UNC), by sixteenths of an inch. */
const UNIFIED: Readonly<Record<number, number>> = {
  4: 20,
  5: 18,
  6: 16,
  7: 14,
  8: 13,
  9: 12,
  10: 11,
  12: 10,
  14: 9,
  16: 8,
};

export function coarsePitch(diameterMm: number): number | undefined {
  return METRIC[diameterMm];
}

export function coarseThreadsPerInch(diameterInches: number): number | undefined {
  return UNIFIED[Number((16 * diameterInches).toFixed(2))];
}
