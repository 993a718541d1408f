export default {
  // Kinds of screw
  ballScrew: `ball (bearing )(lead )screw(s), ball (bearing )(lead )nut(s), ball (bearing )(lead )spindle(s)`,
  stubAcme: "stub acme, acme stub",
  acme: "acme",
  trapezoidal: "trapez*, trap",
  squareThread: "sq(uare) thread(ed), square (power )(lead )screw(s)",
  leadScrew: "lead screw(s), power screw(s), feed screw(s), drive screw(s), jack screw(s), lead nut(s)",
  /** A lead screw, or a worm where the line gives a gear's module. */
  screwOrWorm: "",
  /** Here "without" denies nothing. */
  endless: "",
  gearModule: "modul*",
  /** These begin like a kind of screw, but are something else. */
  screwLookalike: "",
  /** Far more often a lead screw than anything else. */
  spindle: "",
  /** A lead screw only where the rest of the line bears that out. */
  screw: "spindle(s)",
  screwOrBolt: "screw(s)",
  /** Far more often a fastener than a drive. */
  threadedRod: "thread(ed) rod(s), threaded bar(s), all thread( rod(s)), studding",
  fineThread: "fine, unf, unef",
  /** May stand between a rod and its size. */
  finish: "zinc, plated, galvani*, brass, nylon, a2, a4, unc, coarse, standard",
  /** A motor that has it is sold with its screw. */
  builtIn: "integrated, integral",
  /** Parts a screw from the next thing, as in "ball screw behind a coupling". */
  link: "behind, beside, between, via, through, on, by, using, driven, driving, held, mounted, supported",
  /** Shows that a line is not about a nut alone. */
  shaft: "*screw*, *spindle, rod(s), bar(s)",

  // Details
  start: "start(s)",
  numberOfStarts: "starts",
  doubleLead: "double lead, dual lead, twin lead",
  multiStart: "start(s), multi(ple) lead, quad lead, fast travel, high helix",
  /** The end of a word such as "achtgängig". */
  startsEnding: "",
  left: "l(.)h, left hand(ed), l/h",
  right: "r(.)h, right hand(ed), r/h",
  /** In a name it is the hand, but in a sentence hardly ever. */
  leftAlone: "left",
  rightAlone: "right",
  leftInShort: "",
  /** Only right after a size. */
  rightInShort: "",
  /** In a line with one of these, `G` and `D` after the size are gauche and droite. */
  french: "",
  leftLookalike: "li ion*, li po*",
  /** An order code may have only these. */
  leftInCode: "lh, left( hand(ed))",
  rightInCode: "rh, right( hand(ed))",
  axis: "axis",
  axisBeforeLetter: "",
  /** After an axis it is a place on the machine, and no hand. */
  side: "left, right",
  sideOfMachine: `left side, right side, left x, left y, left z, right x, right y, right z, front left,
    front right, rear left, rear right, back left, back right`,
  ground: "ground",
  rolled: "rolled",

  // Labels of numbers
  diameter: "diam*, dia, od",
  lead: "lead, (nut )travel (distance )per turn, (nut )travel (distance )per rev*",
  pitch: "(thread )pitch",
  leadOrPitch: "",
  threadsPerInch: "tpi, threads per in(ch), threads / in(ch)",
  lengthNoun: "(overall )(total )length",
  length: "long, oal",
  /** Only before a number such as "1 250 mm". */
  lengthInShort: "l, long*",
  /** Four digits before it are no size. */
  lengthAfterDigits: "long",
  /** A label that may follow a number at once. */
  labelWithoutSpace: "",
  threadLength: "thread(ed) length, length of (the )thread",
  nutLength: "nut length, nut height, length of (the )nut",
  /** What these measure is not the screw's diameter, lead or length. */
  otherMeasure: `travel length, stroke length, nut travel, width, wide, travel, stroke, journal(s),
    bore, root dia(meter), minor dia(meter), core dia(meter), pitch dia(meter), mean dia(meter),
    ball dia(meter),
    root ø, core ø, flange dia(meter), nut dia(meter), lead accuracy, lead error, lead angle, lead time`,
  otherMeasureLookalike: "(nut )travel per*, travel dist*",
  /** Looks like a label, but is a motor's microstep. */
  microstep: "",

  // Other things
  /** Made for a screw. */
  accessory: `coupl*, bearing(s), housing(s), bracket(s), holder(s), mount(s), support(s), pillow, seat(s),
    collar(s), cover(s), tap(s), grease, hand wheel(s), knob(s), adapter(s), adaptor(s), spacer(s),
    lock nut(s), block(s)`,
  accessoryLookalike: "block nut*, coupled",
  /** These hold the word for an accessory, but speak of the screw. */
  aboutScrew: "bearing bronze, bearing steel, end machin*",
  otherThing: `*motor*, stepper(s), servo(s), rail(s), extrusion(s), *profil*, t slot, v slot, belt(s),
    pulley(s), bolt(s), washer(s), balls, catalog*, edition, torx, led, tube(s), lamp(s), smooth rod(s)`,
  /** A number before it is not the screw's. */
  machinePart:
    "slider(s), carriage(s), plate(s), table, bed, frame, beam(s), platform, wheel(s), range, gap, offset, spacing, apart",
  /** A "nut block" is a housing, unless such a word shows that it is the nut. */
  ofNutBlock: "acme, backlash, antibacklash, delrin, pom",
  block: "block(s)",
  /** Guides and bushes have circulating balls too. */
  ballGuide: "",
  /** After a number such as 3018. */
  machine: "router, cnc, frame",
  /** After a number such as 1045. */
  steel: "stainless, (carbon )(alloy )steel, ss",
  lubricant: "greas*, oil, lubri*",
  kit: "kit(s), set",
  /** Says nothing of a screw. */
  filler: "axis, the, a, an, of, x, thread(s), threaded, rod(s), class, grade, metric",
  /** May stand between a denial and a hand. */
  thread: "",
  /** "Pas de filetage à gauche" may deny the hand, or give it. */
  noThreadOrLead: "",

  // Steppers
  microsteps: "micro step*, ustep*, μstep*",
  /** After a fraction such as 1/8. */
  stepping: "step, stepping",
  halfStepping: "half step(ping)",
  fullStepping: "full stepping, full step mode",
  /** Only as the whole of the argument `microsteps`. */
  halfAlone: "half",
  fullAlone: "full( step)",
  motorSteps: "(full )steps, pulses",
  degrees: "deg*",
  /** An angle in such a line may be the thread's. */
  threadAngle: "lead angle, helix",

  // Gears
  gear: `gearhead, geared, gearmotor, gear box, belt ratio, gear ratio, pulley ratio, belt reduction,
    gear reduction, pulley reduction, reducer`,
  ratio: "ratio, reduction",
  reduction: "reduction",
  ratioTo: "to",
  teeth: "t, tooth, teeth",
  teethTo: "to",
  /** A ratio after it is a drawing's. */
  scale: "scale",
  /** "1:2" after it numbers a line. */
  numbering: "pos(.), item",
};
