export default {
  ball: "ballscrew",
  polymer: "leadscrew, plastic, polymer, slide",
  trap: "tr, trap, lead, leadscrew, slide, bronze",
  standardThread: "leadscrew, slide",
  flange: "nut, flange, flanged",
  cylindrical: "nut, cylindrical",
  threaded: "nut, threaded, mounting",
  block: "nut, block, square",
  ignored: "hand, handed, with, and, a, the, mm, x, thread, diameter",
};
