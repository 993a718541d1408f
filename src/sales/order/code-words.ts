import { inLanguage, type Language, type Phrase } from "../../core";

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
