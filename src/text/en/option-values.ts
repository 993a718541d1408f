export default {
  km: "kilometres, kilometers",
  cycles: "cycle, double-strokes",
  millionCycles: "Mio-cycles",
  rolled: "rolled",
  peeled: "whirled",
  ground: "ground",
  complete: "complete",
  screwOnly: "screw-only, shaft",
  nutOnly: "nut-only",
};
