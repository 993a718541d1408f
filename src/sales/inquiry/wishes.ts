import type { Settings } from "../order/configure";

// What an inquiry's words ask of a screw beyond its name, in English, German, French and Italian.

const NUT = String.raw`(?:\bnuts?\b|muttern?\b|[ée]crous?|chiocciol[ae]|madrevit[ei])`;
const WITHOUT = String.raw`\b(?:without|w/o|no|not|ohne|keine?|nicht|sans|non|senza)\b`;
const WITH = String.raw`(?:\b(?:with|incl\w*|inkl\w*|and|mit|und|avec|et|con|e)\b|\+)`;

const pattern = (source: string): RegExp => new RegExp(source, "i");
/** Words that ask for something, unless they are denied. */
const asking = (source: string): { readonly asked: RegExp; readonly denied: RegExp } => ({
  asked: pattern(source),
  denied: pattern(String.raw`(?:${WITHOUT}[^,;]{0,12}|\bun-?)(?:${source})`),
});

const SCREW_ALONE = pattern(
  String.raw`${WITHOUT} [^,; ]*${NUT}|(?:screw|shaft|spindle)s? only|nur (?:die )?\w*spindel|vis seules?|sol[ao] vite|meterware`,
);
export const WITH_NUT = pattern(String.raw`${WITH}[^,;]{0,30}${NUT}|\b[ck]ompl[eè]t`);
export const BEYOND_CODES = {
  "a second nut": pattern(
    String.raw`(?:${WITH}|,) ?(?:je )?(?:[2-9]|two|zwei|deux|due) ?x? [^,;]{0,20}${NUT}`,
  ),
  "no backlash": pattern(
    String.raw`(?:${WITHOUT}|zero|anti)[ -]?(?:backlash|play|spiel|jeu|gioco)\b|backlash.?free|spielfrei`,
  ),
};

const AS_PER = String.raw`(?:to|as|per|acc\w*|nach|gem\S*|laut|selon|suivant|a|da|come|secondo)`;
const DRAWING = "(?:drawings?|zeichnung|plan|dessin|disegno)";
/** Machined ends are always to a drawing, so these words add nothing to them. */
const TO_DRAWING = pattern(`^(?:${AS_PER}|${DRAWING})$`);

const FINISHES = [
  {
    key: "ends",
    letter: "E",
    noun: "machined ends",
    ...asking(
      String.raw`machin(?:ed|ing)|bearbeit|usin(?:[ée]|age)|lavora[tz]|\b(?:ends?|enden|extr[ée]mit[ée]s?|estremit[àa]) (?:${AS_PER} )+${DRAWING}`,
    ),
  },
  {
    key: "assembly",
    letter: "M",
    noun: "assembly",
    ...asking(String.raw`assembl|montiert|\bmonté|\bmontat`),
  },
  {
    key: "backlash",
    letter: "R",
    noun: "reduced backlash",
    ...asking("spielarm|spielreduziert|(?:reduced|low) backlash|jeu r[ée]duit|gioco ridotto"),
  },
] as const;

/** Each with the word that a nut's entry in the configurator has for it. */
const NUT_KINDS = [
  ["bronze", /bron[zc]|rotguss/i],
  ["flange", /flang|flansch|bride/i],
  ["cylindrical", /[cz][yi]lind/i],
  ["preloaded", /preload|vorgespannt|pr[ée]charg|precaric/i],
] as const;

const UNDERSTOOD = pattern(
  [
    WITHOUT,
    NUT,
    "^(?:class|klasse|da$|ends?|enden|extr[ée]mit|estremit|only|nur|seule?s?|sol[ao]|[ck]ompl[eè]t|reduced|backlash|zero|spielfrei)",
    ...FINISHES.map(({ asked }) => asked.source),
  ].join("|"),
);

interface Wishes {
  readonly settings: Settings;
  readonly nutKinds: readonly string[];
  /** The words for each of `settings` that a maker's code may have no place for. */
  readonly nouns: Settings;
  /** What no order code holds. */
  readonly beyondCodes: readonly string[];
}

function scopeIn(text: string, hasLength: boolean): string | undefined {
  if (SCREW_ALONE.test(text)) return "screw";
  if (WITH_NUT.test(text)) return "complete";
  if (!pattern(NUT).test(text)) return undefined;
  return hasLength ? "complete" : "nut";
}

export function wishesIn(text: string, hasLength: boolean): Wishes {
  const finishes = FINISHES.filter(({ asked, denied }) => asked.test(text) && !denied.test(text));
  const scope = scopeIn(text, hasLength);
  return {
    settings: {
      ...(scope && { scope }),
      ...Object.fromEntries(finishes.map(({ key, letter }) => [key, letter])),
    },
    nouns: {
      scope: scope === "screw" ? "a screw without its nut" : "the nut",
      ...Object.fromEntries(finishes.map(({ key, noun }) => [key, noun])),
    },
    nutKinds: NUT_KINDS.filter(([, words]) => words.test(text)).map(([kind]) => kind),
    beyondCodes: Object.entries(BEYOND_CODES).flatMap(([noun, words]) => (words.test(text) ? noun : [])),
  };
}

/** Whether a word that the reader of names passed over is one of these wishes. */
export function isWish(word: string, nutKinds: readonly string[], isMachined: boolean): boolean {
  return (
    UNDERSTOOD.test(word) ||
    (isMachined && TO_DRAWING.test(word)) ||
    NUT_KINDS.some(([kind, words]) => nutKinds.includes(kind) && words.test(word))
  );
}
