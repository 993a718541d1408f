import type en from "../en/screws";
import type { WordList } from "../vocabulary";

export default {
  // Kinds of screw
  ballScrew: "ricircolo( (di )sfere), vite a sfera, vite a sfere, viti a sfera, viti a sfere",
  trapezoidal: "tpn",
  squareThread: "filett* quadr*",
  leadScrew: "vite madre, viti madre, vite di manovra, viti di manovra, madrevite, madreviti",
  screwOrWorm: "vite senza fine, viti senza fine",
  endless: "senza fine",
  screw: "vite, viti",
  threadedRod: "barra filettata, barre filettate",
  finish: "acciaio, zincat*",
  builtIn: "integrat*",
  link: "tra, su, tramite",
  shaft: "vite, viti, barra",

  // Details
  start: "filetti, principi(o)",
  numberOfStarts: "principi",
  left: "sinistr*, sx",
  right: "destr*, dx",
  axisBeforeLetter: "asse",
  ground: "rettificata, rettificate, rettificati, rettificato",
  rolled: "rullata, rullate, rullati, rullato",

  // Labels of numbers
  lead: "avanzamento",
  leadOrPitch: "passo",
  lengthNoun: "lunghezza",
  length: "lunga, lungo",
  lengthInShort: "da, lung*",
  threadLength: "lunghezza filettata, lunghezza (del )filetto, lunghezza (della )filettatura",
  nutLength: "lunghezza (della )chiocciola, lunghezza (della )madrevite",
  otherMeasure: "corsa",
  microstep: "micro passi, micro passo",

  // Other things
  accessory: `supporto, supporti, giunto, giunti, cuscinetto, cuscinetti, porta chiocciola, porta chiocciole`,
  otherThing: "passo passo, cinghia, cinghie, puleggia, puleggie, guida(s), guide(s)",
  ballGuide: `pattin* (linear* )a ricircolo, carrell* (linear* )a ricircolo, guid* (linear* )a ricircolo,
    cuscinett* (linear* )a ricircolo, manicott* (linear* )a ricircolo, boccol* (linear* )a ricircolo`,
  lubricant: "grasso, olio",
  filler: "di, barra, filettata",

  // Steppers
  microsteps: "micro passi, micro passo",
  motorSteps: "passi",
  degrees: "gradi",

  // Gears
  gear: "(moto)riduttore",
  ratio: "riduzione, rapporto",
  teeth: "denti",
  scale: "scala",
} satisfies WordList<keyof typeof en>;
