import type { Corrections } from "./correction";

export const SIZING: Corrections = {
  // Rexroth's sizes up to 25 mm end at 2500 mm.
  '=SCREW.FIGURE("Rexroth FEM-E-C 16x5Rx3-4", "verdict", 50, 5, 3000, "fixed-fixed")': {
    answer: "fail",
    correction: "a maker's longest length",
  },
  // σ = 6.98 and τ = 43.1 N/mm² on the 7.4 mm root, at µ = 0.15.
  '=SCREW.UTILIZATION("SGS 10/50", 300, 30, 500, "fixed-fixed")': {
    answer: 75.026 / 147,
    correction: "combined stress",
  },
  // SGS 11/60 comes to 165 N/mm². The sizes between fail their permissible load.
  '=SCREW.BEST(1000, 100, 600, "fixed-supported")': {
    answer: "SGS 12.8/35.6",
    correction: "combined stress",
  },
  '=SCREW.BEST(1000, 100, 600, "fixed-supported", "family=slide")': {
    answer: "SGS 12.8/35.6",
    correction: "combined stress",
  },
  '=SCREW.CHECK("Tr30x6", 400, 40, 600, "fixed-supported")': johnsonChecks(3.56444),
  '=SCREW.CHECK("FTN 30 AR", 400, 40, 600, "fixed-supported")': johnsonChecks(6.41773),
  // With 7 % preload the two double nuts before it have 7,836 h, and it has 20,290 h.
  '=SCREW.BEST(5000, 150, 800, "fixed-supported", "use=positioning")': {
    answer: "THK BLK 3624-5.6",
    correction: "preload",
  },
  '=SCREW.BEST(5000, 150, 800, "fixed-supported", "use=transfer")': {
    answer: "THK BLK 3624-5.6",
    correction: "preload",
  },
  // With 5 % preload the 32x5 has 11,520 h, the 40x5 14,760 h and the 40x10 38,240 h.
  '=SCREW.BEST(1000, 150, 700, "fixed-supported", "use=positioning; hand=LH")': {
    answer: "Rexroth SEM-E-S 40x10Lx6-4",
    correction: "preload",
  },
};

/** Tr30x6 yields at 118,890 N and has an Euler load of 143,924 N, so Johnson's is 94,338 N. */
function johnsonChecks(pv: number) {
  const rows = [
    ["whirling", 400, 4742.19, "rpm"],
    ["buckling", 400, 94_338 / 3, "N"],
    ["shaft stress", 1.00933, 147, "N/mm²"],
    ["length", 600, 6000, "mm"],
    ["pV", pv, 21, "N/mm²·m/min"],
  ] as const;
  const header = ["check", "demand", "limit", "unit", "utilization", "verdict"];
  return {
    answer: [header, ...rows.map((row) => [...row, row[1] / row[2], "pass"])],
    correction: "buckling by Johnson",
  };
}
