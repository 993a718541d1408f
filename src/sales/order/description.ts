import type { ScrewName } from "../../catalog/names/name";
import { capitalized, words } from "../../format";
import { inLanguage, type Language, type Phrase } from "../language";
import { type Order, ordersOf } from "./order";
import { translatedTerms } from "./terms";

const PHRASES = {
  for: ["for", "für", "pour", "per"],
  RH: ["right-hand", "rechtsgängig", "filet à droite", "filetto destro"],
  LH: ["left-hand", "linksgängig", "filet à gauche", "filetto sinistro"],
  long: ["# mm long", "Länge # mm", "longueur # mm", "lunghezza # mm"],
  cut: ["cut to # mm", "auf # mm gesägt", "coupée à # mm", "tagliata a # mm"],
  S: ["with wipers", "mit Abstreifern", "avec racleurs", "con raschiatori"],
  N: ["without wipers", "ohne Abstreifer", "sans racleurs", "senza raschiatori"],
  noNut: ["without nut", "ohne Mutter", "sans écrou", "senza chiocciola"],
  class: ["class #", "Klasse #", "classe #", "classe #"],
  GX: [
    "accuracy as specified",
    "Genauigkeit nach Angabe",
    "précision selon spécification",
    "precisione da specifica",
  ],
  reduced: ["reduced backlash", "spielreduziert", "jeu réduit", "gioco ridotto"],
  machined: [
    "ends machined to drawing",
    "Enden nach Zeichnung bearbeitet",
    "extrémités usinées selon plan",
    "estremità lavorate a disegno",
  ],
  assembled: ["assembled", "montiert", "écrou monté", "chiocciola montata"],
} as const satisfies Record<string, Phrase>;

function phrase(key: keyof typeof PHRASES, language: Language, figure?: string | number): string {
  return inLanguage(PHRASES[key], language).replace("#", String(figure));
}

function sentence(clauses: readonly unknown[]): string {
  return capitalized(clauses.filter(Boolean).join(", "));
}

/** A screw in words, from a text that is no order code. */
export function nameDescription({ name, hand, lengthMm, accuracy }: ScrewName, language: Language): string {
  return sentence([
    translatedTerms(name.replace(/ LH$/, ""), language),
    phrase(hand, language),
    lengthMm && phrase("long", language, lengthMm),
    accuracy && phrase("class", language, accuracy),
  ]);
}

/** An order in words. `typed` supplies the details in which the parts that a short code fits may differ. */
export function description(order: Order, typed: Order, language: Language): string {
  const { scope, nut = "", lengthMm, accuracy } = order;
  const say = (key: keyof typeof PHRASES, figure?: string | number): string => phrase(key, language, figure);
  const system = ordersOf(order);
  const screwWords = translatedTerms(system.screwWords(order), language);
  const nutWords = words(
    translatedTerms(system.nutWords[nut] ?? "nut", language),
    nut,
    typed.wipers && say(typed.wipers),
  );
  return sentence([
    scope === "nut" ? words(nutWords, say("for"), screwWords) : screwWords,
    say(order.hand),
    lengthMm && say(order.isCut ? "cut" : "long", lengthMm),
    scope === "complete" && nutWords,
    scope === "screw" && say("noNut"),
    accuracy && say(accuracy === "GX" ? "GX" : "class", accuracy),
    order.backlash === "R" && say("reduced"),
    order.ends === "E" && say("machined"),
    order.assembly === "M" && scope === "complete" && say("assembled"),
  ]);
}
