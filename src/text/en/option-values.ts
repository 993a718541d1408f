export default {
  km: "kilometres, kilometers",
  cycles: "cycle, double-strokes",
  millionCycles: "Mio-cycles",
  rolled: "rolled",
  peeled: "whirled",
  ground: "ground",
  complete: "complete",
  screwOnly: "screw-only, shaft",
  /** Passed over in the option `nut`, as in "POM nut 30 mm long". */
  besideMaterial: "nut, long",
  nutOnly: "nut-only",
};
