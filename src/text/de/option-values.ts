export default {
  cycles: "Zyklen, Doppelhübe",
  millionCycles: "Mio-Zyklen, Millionen-Zyklen",
  rolled: "gerollt",
  peeled: "gewirbelt",
  ground: "geschliffen",
  complete: "komplett",
  screwOnly: "Spindel",
  nutOnly: "Mutter",
};
