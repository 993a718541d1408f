import { type Language, LANGUAGES, type Phrase } from "../language";

/** Words of an inquiry that only one of the languages has. */
const TELLING: Phrase = [
  "please|quote|regards|pieces|with|without|screws?|nuts?|length|dear",
  "bitte|angebot|offerte|grü[sß]+en?|stück|stk|mit|ohne|und|länge|lang|menge|\\p{L}*spindeln?|\\p{L}*muttern?",
  "merci|bonjour|offre|devis|cordialement|pièces|avec|sans|vis|écrous?|longueur|quantité",
  "grazie|buongiorno|offerta|preventivo|saluti|pezzi|pz|con|senza|vit[ei]|chiocciol[ae]|lunghezza|quantità",
];

/** The inquiry's language, where its words leave little doubt. */
export function guessLanguage(inquiry: string): Language | undefined {
  const words = inquiry.toLowerCase().match(/\p{L}+/gu) ?? [];
  const counts = TELLING.map((pattern) => {
    const telling = new RegExp(`^(?:${pattern})$`, "u");
    return words.filter((word) => telling.test(word)).length;
  });
  const [most = 0, second = 0] = [...counts].sort((a, b) => b - a);
  return most >= 3 && most >= 2 * second ? LANGUAGES[counts.indexOf(most)] : undefined;
}
