import type en from "../en/screws";
import type { WordList } from "../vocabulary";

export default {
  // Kinds of screw
  ballScrew: "kugel gewinde*, kugel umlauf*, kugel roll*, kugel spindel*, kgt, kgs, kus, kgf, kgm",
  squareThread: "flachgewinde*, rechteckgewinde*",
  leadScrew: "(steil)(gleit)gewindespindel(n), (steil)(gleit)gewindetrieb(e), leitspindel(n), steilgewinde",
  screwLookalike: `kugel gewinde*lager*, kugel umlauf*lager*, kugel roll*lager*, kugel spindel*lager*,
    trapez*blech*, trapez*lager*, trapez*bohrer*`,
  spindle: "spindel(n)",
  threadedRod: "gewindestange(n), gewindestab",
  fineThread: "fein*",
  finish: "verzinkt, edelstahl, stahl, messing",
  builtIn: "integriert*",
  link: "zwischen, über, hinter",
  shaft: "*spindel(n), *stange*",

  // Details
  start: "gäng*, gg",
  numberOfStarts: "gangzahl",
  startsEnding: "gängig*",
  left: "links*",
  right: "rechts*",
  leftInShort: "li(.)",
  rightInShort: "re(.)",
  leftInCode: "links",
  rightInCode: "rechts",
  axis: "achse",
  side: "links, rechts",
  ground: "geschliffen*",
  rolled: "gerollt*",

  // Labels of numbers
  diameter: "durchmesser",
  pitch: "teilung",
  leadOrPitch: "(gewinde)(spindel)steigung, stg",
  lengthNoun: "(gesamt)länge",
  length: "lang, lg",
  lengthAfterDigits: "lang",
  threadLength: "gewindelänge",
  nutLength: "mutter(n) länge, mutter(n) höhe, länge der mutter",
  otherMeasure: "hub, breite, verfahrweg, zapfen, kerndurchmesser, kern ø",

  // Other things
  accessory: "*kupplung*, *lager*, *gehäuse*, *halter*, *bock*, *aufnahme*, *bohrer*",
  aboutScrew: "end(e)(n) bearbeit*, ende(n) machin*",
  otherThing: "katalog, *schiene*, *riemen*, *schraube*, *führung*",
  ballGuide: `kugelumlaufführ*, kugelumlaufwagen*, kugelumlaufbüchs*, kugelumlaufeinheit*,
    kugelumlaufschlitten*, kugelrolle(n)`,
  lubricant: "*fett, öl, *schmier*",
  filler: "nach, gewinde*",

  // Steppers
  microsteps: "mikro schritt*",
  halfStepping: "halbschritt*",
  motorSteps: "(voll)schritte",
  degrees: "grad",
  threadAngle: "steigungswinkel",

  // Gears
  gear: "*getriebe*, *übersetz*, *untersetz*",
  ratioTo: "zu",
  teeth: "zähne(n)",
  teethTo: "auf",
  scale: "maßstab, mastab, m",
} satisfies WordList<keyof typeof en>;
