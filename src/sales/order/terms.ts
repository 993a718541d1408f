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

/** The words that our codes add to a maker's name. */
const CODE_WORDS: readonly (readonly [RegExp, Phrase])[] = [
  [/(without|no) nut\b/i, ["$&", "ohne Mutter", "sans écrou", "senza chiocciola"]],
  [/with nut\b/i, ["with nut", "mit Mutter", "avec écrou", "con chiocciola"]],
  [/^(.+?) nut\b/i, ["$&", "Mutter $1", "Écrou $1", "Chiocciola $1"]],
  [/^nut /i, ["$&", "Mutter ", "Écrou ", "Chiocciola "]],
  [/^(.+?) (screw|shaft)\b/i, ["$&", "Spindel $1", "Vis $1", "Vite $1"]],
  [/\(ends E\)/i, ["(ends machined)", "(Enden bearbeitet)", "(extrémités usinées)", "(estremità lavorate)"]],
  [/\(root /i, ["(root ", "(Kern-Ø ", "(Ø du noyau ", "(Ø nocciolo "]],
  [/ ground\b/, [" ground", " geschliffen", " rectifiée", " rettificata"]],
  [/ ball\b/, [" ball", " Kugel", " bille", " sfera"]],
];
const EXTRAS: readonly Phrase[] = [
  ["cut", "Zuschnitt", "Coupe", "Taglio"],
  ["machining", "Endenbearbeitung", "Usinage des extrémités", "Lavorazione delle estremità"],
  ["assembly", "Montage", "Montage", "Montaggio"],
  ["backlash", "Spielreduzierung", "Jeu réduit", "Gioco ridotto"],
];

/** An order code for a customer to read: `SFU2005 nut` is `Mutter SFU2005` in German. */
export function translatedCode(code: string, language: Language): string {
  return CODE_WORDS.reduce(
    (text, [pattern, phrase]) => text.replace(pattern, inLanguage(phrase, language)),
    code,
  );
}

/** One of the price list's extras, such as `machining`, in another language. Any other name stays. */
export function translatedExtra(name: string, language: Language): string {
  const extra = EXTRAS.find(([english]) => english === name.toLowerCase());
  return extra && language !== "en" ? inLanguage(extra, language) : name;
}
