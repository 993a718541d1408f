import type en from "../en/screws";
import type { WordList } from "../vocabulary";

export default {
  // Kinds of screw
  ballScrew: "vis (à )(recirculation de )bille(s), écrou(s) (à )(recirculation de )bille(s)",
  squareThread: "filet carré",
  leadScrew: "vis mère, vis d'entraînement",
  screwOrWorm: "vis sans fin",
  endless: "sans fin",
  screw: "vis",
  threadedRod: "tige(s) filetée(s)",
  fineThread: "fin",
  finish: "inox, acier, zingué*",
  builtIn: "intégré*",
  link: "entre, sur",
  shaft: "vis, tige(s)",

  // Details
  start: "filet(s), entrée(s), départ(s)",
  left: "(pas à )gauche",
  right: "(pas à )droit(e)",
  french: "vis, tige(s), écrou(s), longueur, avec, sans, pièces, quantité, offre, devis, merci",
  axisBeforeLetter: "axe",
  ground: "rectifié(e)(s)",
  rolled: "roulé(e)(s)",

  // Labels of numbers
  lead: "avance",
  leadOrPitch: "(de )pas",
  lengthNoun: "longueur",
  length: "de long",
  lengthInShort: "de",
  labelWithoutSpace: "pas",
  threadLength: "longueur filetée, longueur de filetage, longueur du filetage",
  nutLength: "longueur (de l')(d')écrou",
  otherMeasure: "course",
  microstep: "micro pas",

  // Other things
  accessory: "accouplement(s), roulement(s), palier(s), boîtier(s), taraud(s)",
  otherThing: "*moteur*, pas à pas, courroie(s), poulie(s)",
  lubricant: "graisse, huile",
  filler: "de, tige(s), filetée(s)",
  thread: "filet*",
  noThreadOrLead: "pas de filet(age)",

  // Steppers
  microsteps: "micro pas",
  motorSteps: "pas",

  // Gears
  gear: "(moto)réducteur",
  ratio: "rapport",
  teeth: "dents",
  scale: "échelle",
} satisfies WordList<keyof typeof en>;
