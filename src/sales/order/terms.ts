import { words } from "../../format";
import { inLanguage, type Language, type Phrase } from "../language";

/** The trade's nouns, each before any shorter one that it contains. */
const NOUNS: readonly Phrase[] = [
  ["high-helix lead screw", "Steilgewindespindel", "vis à pas long", "vite a passo lungo"],
  ["round-thread lead screw", "Rundgewindespindel", "vis à filet rond", "vite a filetto tondo"],
  [
    "high-helix ball screw",
    "Steilgewinde-Kugelgewindetrieb",
    "vis à billes à pas long",
    "vite a ricircolo di sfere a passo lungo",
  ],
  ["ball screw shaft", "Kugelgewindespindel", "vis à billes", "vite a ricircolo di sfere"],
  ["ball screw", "Kugelgewindetrieb", "vis à billes", "vite a ricircolo di sfere"],
  ["trapezoidal screw", "Trapezgewindespindel", "vis trapézoïdale", "vite trapezia"],
  ["lead screw", "Gewindespindel", "vis mère", "vite di manovra"],
  ["double flange nut", "Flansch-Doppelmutter", "écrou double à bride", "chiocciola doppia flangiata"],
  [
    "double cylindrical nut",
    "Zylinder-Doppelmutter",
    "écrou double cylindrique",
    "chiocciola doppia cilindrica",
  ],
  ["driven nut", "angetriebene Mutter", "écrou tournant", "chiocciola rotante"],
  ["round-flange nut", "Rundflanschmutter", "écrou à bride ronde", "chiocciola a flangia tonda"],
  ["flange nut", "Flanschmutter", "écrou à bride", "chiocciola flangiata"],
  ["cylindrical nut", "Zylindermutter", "écrou cylindrique", "chiocciola cilindrica"],
  ["threaded nut", "Einschraubmutter", "écrou à nez fileté", "chiocciola con codolo filettato"],
  ["round nut", "Rundmutter", "écrou rond", "chiocciola tonda"],
  ["block nut", "Blockmutter", "écrou bloc", "chiocciola a blocco"],
  ["special nut", "Sondermutter", "écrou spécial", "chiocciola speciale"],
  ["nut", "Mutter", "écrou", "chiocciola"],
];

/** The words that stand beside those nouns. Brands and material codes stay as they are. */
const ATTRIBUTES: readonly Phrase[] = [
  ["axially preloaded", "axial vorgespannte", "à précharge axiale", "a precarico assiale"],
  ["torsion-preloaded", "torsionsvorgespannte", "à précharge par torsion", "a precarico torsionale"],
  ["preloaded", "vorgespannte", "préchargé", "precaricata"],
  [
    "with adjustable preload",
    "mit einstellbarer Vorspannung",
    "à précharge réglable",
    "a precarico regolabile",
  ],
  ["with safety nut", "mit Sicherheitsmutter", "avec écrou de sécurité", "con chiocciola di sicurezza"],
  ["bronze", "Bronze", "en bronze", "in bronzo"],
  ["(lead", "(Steigung", "(pas", "(passo"],
];

/** A maker's words for a screw or a nut, such as `bronze flange nut`, in another language. */
export function translatedTerms(english: string, language: Language): string {
  const noun = NOUNS.find(([term]) => english.includes(term));
  if (language === "en" || !noun) return english;
  const [before = "", after = ""] = english.split(noun[0]).map((part) => part.trim());
  const attributes = (text: string): string =>
    ATTRIBUTES.reduce((sofar, phrase) => sofar.replace(phrase[0], inLanguage(phrase, language)), text);
  const name = inLanguage(noun, language);
  if (language !== "de") return words(name, attributes(before), attributes(after));
  return words([attributes(before), name].filter(Boolean).join("-"), attributes(after));
}
