import { wordsOf } from "../../input/table";
import { BEYOND_CODES, WITH_NUT } from "./wishes";

// Work and goods that cost money, in English, German, French and Italian, in small letters and without accents.

export const MACHINING = "machining";
export const NUT = "a nut";
/** By the price list's name for the extra. */
export const UNLISTED_EXTRAS: Readonly<Record<string, string>> = {
  assembly: "assembly",
  backlash: "reduced backlash",
};

const SUPPORT_CODE = String.raw`\b(?:[befa][kf] ?(?:/ ?[befa]f ?)?\d\d\b|[bef]k ?/ ?[bef]f\b)`;
const CLASS = /\b(?:ct?(?:10|[013578])|it ?[1357]|g[57]|[pt][1357])\b/g;

const WORK: Readonly<Record<string, string>> = {
  [MACHINING]: String.raw`machin(?:ed|ing)|bearbeit|\busin(?:e|age)|lavora[tz]|\bturned|gedreht|andreh|\btournee?s?\b|tornit|journal|zapfen|lagersitz|drawing|\bdwg|zeichnung|skizze|(?:selon|suivant) (?:le )?plan|dessin|disegno`,
  "a keyway": String.raw`key ?(?:way|seat|slot)|passfeder|keilnut|clavet|chiavett|linguett`,
  "drilling or milling": String.raw`drill|\btapp(?:ed|ing)|\bholes?\b|\bbored|bohr(?:ung|t|en)|innengewinde|percage|\bpercee?s?\b|taraud|\bfor(?:at\w+|[oi])\b|\bmill(?:ed|ing)|frae?s(?:t|en|ung)|frais(?:e|age)|fresa[t]|\bflats\b|schlue?sselflae?ch|meplat|groove|einstich|chamfer|\bfasen?\b|gefast|chanfrein|smuss|deburr|entgrat|ebavur|sbavat`,
  "a coating": String.raw`coat|plat(?:ed|ing)\b|galvani|anodi[sz]|\bblack(?:ened|ening)?\b|oxide|chrom|cromat|nickel|nichel|\bzinc|zingu|phosphat|fosfat|passiv|paint|beschicht|verzink|brue?ni|eloxi|lackier|schwarz|revet|rivest|vernici`,
  "heat treatment": String.raw`harden|anneal|nitri[de]|nitrur|heat.?treat|\btempered|hae?rte[tn]|glue?h|vergue?t|tremp|recuit|tempra|ricott`,
  "grinding or straightening": String.raw`\bground\b|grind|polish|straighten|schl(?:iff|eif)|polier|gerichtet|\brichten|rectifi|redress|rettific|raddrizz|lucidat`,
  "a certificate": String.raw`[cz]ertifi|zeugnis|bescheinigung|protokoll|protocol|bericht|\breports?\b|rapport|inspect|\btest(?:ed|ing)\b|prue?f(?:ung|t)|collaud|attest|10204|\bcoc\b|\bppap\b|\bempb\b`,
  [UNLISTED_EXTRAS.assembly!]: String.raw`assembled|(?:\bwith|\bincl\S*|\band|\bplus|[+,]) assembly|^assembly|assembl(?:ing|age|at|ee?s?\b)|\b(?:pre-?)?(?:mounted|fitted|installed)|montier|montag(?:e|gio)|\bmontee?s?\b|\bmontat`,
  [UNLISTED_EXTRAS.backlash!]: String.raw`spielarm|spielreduz|(?:reduced|low) (?:backlash|play)|jeu reduit|gioco ridotto`,
  "no backlash": BEYOND_CODES["no backlash"].source,
  preload: String.raw`pre-?load|vor(?:ge)?spann|precharg|precaric`,
  "a double nut": String.raw`double (?:\w+ )?nut|doppelmutter|ecrou double|chiocciola doppia|doppia chiocciola`,
  "a second nut": String.raw`${BEYOND_CODES["a second nut"].source}|(?:second|spare|extra|additional|safety) nut|(?:ersatz|sicherheits|zweite[rn]? )mutter`,
  "a support unit": String.raw`${SUPPORT_CODE}|\bsupport[soi]?\b|bearing|pillow|(?:fest|los|steh|flansch|kugel)lager|lager(?:ung|bo|einheit)|palier|roulement|cuscinett`,
  "a housing": String.raw`housing|bracket|gehae?use|halter|boitier|porta.?chiocciol|\bdsg ?\d`,
  "a coupling": String.raw`coupl(?:ing|er)|kupplung|accouplement|\bgiunt[oi]`,
  "a motor or handwheel": String.raw`\bmot(?:or|eur)[esi]?\b|(?:schritt|servo)motor|hand ?wheel|handrad|\bvolant`,
  "wipers or a cover": String.raw`wiper|abstreifer|racleur|raschiator|bellows|faltenbalg|soufflet|soffiett`,
  lubrication: String.raw`greas|lubri[cf]|gefettet|befett|schmier|graiss|ingrass`,
  marking: String.raw`engrav|\bmark(?:ed|ing)\b|gravier|gravur|beschrift|marquage|marcat`,
  "stainless steel": String.raw`stainless|\binox|rostfrei|edelstahl|\bniro|\bv[24]a\b|\baisi\b|\b1\.4\d{3}\b`,
  bronze: String.raw`bron[zc]|rotguss`,
  [NUT]: WITH_NUT.source,
};

/** Each match takes whole words. */
const PATTERNS = Object.entries(WORK).map(
  ([noun, source]) => [noun, new RegExp(`([a-z]*?)(?:${source})[a-z]*`, "g")] as const,
);
const DENIED =
  /\b(?:without|w\/o|no|not|non|excl\w*\.?|exkl\w*\.?|ohne|keine?[nr]?|nicht|sans|senza)[ -](?:(?:an?|any|the|ends?|enden|de|be)[ -])*$/;
const EXCLUDED =
  /^(?: units?)?[^,;.]{0,3}(?:not included|by (?:the )?customer|bauseits|kundenseitig|non (?:compris|inclus))/;
/** What a part is meant to fit is not delivered with it. */
const FITS = new RegExp(
  String.raw`\b(?:for|to (?:fit|suit)|fue?r|passend zu|pour|per) (?:${SUPPORT_CODE}(?: ?(?:[/+&]|and|und|et|e) ?)?)+`,
  "g",
);

export interface NamedWork {
  readonly nouns: readonly string[];
  /** The text in small letters, without the words that ask for that work or deny it. */
  readonly rest: string;
}

/** Word by word, since `wordsOf` reads only the start of a long text. */
export function inSmallLetters(text: string): string {
  return text.split(/\s+/).map(wordsOf).join(" ");
}

/** The work and goods that a text promises. Ends that fit a support unit are machined ones. */
export function workIn(written: string): NamedWork {
  const text = inSmallLetters(written).replace(FITS, "machined ");
  const nouns = new Set<string>();
  const rest = text.split("");
  for (const [noun, pattern] of [...PATTERNS, [undefined, CLASS] as const]) {
    for (const { 0: words, 1: prefix = "", index } of text.matchAll(pattern)) {
      const end = index + words.length;
      const isDenied =
        /^un(?:ge)?$/.test(prefix) || DENIED.test(text.slice(0, index)) || EXCLUDED.test(text.slice(end));
      if (!isDenied) nouns.add(noun ?? `class ${words.toUpperCase()}`);
      // What stands between "with" and "nut" may be another promise.
      if (noun !== NUT) rest.fill(" ", index, end);
    }
  }
  return { nouns: [...nouns], rest: rest.join("") };
}

/** Words of courtesy, haste and grammar, and the names of what any screw has. */
const IDLE = new RegExp(
  `^(?:${[
    "please|thanks?|urgent\\w*|asap|bitte|danke|eilt|eilig|dringend|merci|svp|grazie",
    "with|incl\\w*|inkl\\w*|plus|mit|samt|avec|con|its|all|alle|ihre?[mnr]?|son|sua",
    "the|and|for|per|see|our|your|both|each|one|according|attached|rev|without|not|included|customer|pcs|pieces?",
    "und|der|die|das|de[mn]|eine?[mnr]?|fue?r|nach|gemae?ss|gem|laut|siehe|anbei|beide|beidseitig|einseitig|ohne|nicht|stk|stue?ck",
    "les|des|une|pour|selon|suivant|sans|non|una|uno|come|secondo|senza",
    "ends?|enden|extremites?|estremita|nuts?|muttern?|ecrous?|chiocciol[ae]|threads?|\\w*gewinde|lead|pitch|steigung|length|lae?nge|standard",
  ].join("|")})$`,
);

/** The words of a text in small letters that may name something, which figures and the shortest words do not. */
export function tellingWords(text: string): string[] {
  return (text.match(/[\p{L}\d]+/gu) ?? []).filter(
    (word) => word.length > 2 && !/^\d+(?:mm)?$/.test(word) && !IDLE.test(word),
  );
}

/** What a text in small letters says comes with the item. */
export function includedIn(text: string): string {
  const clauses = text.matchAll(/\b(?:with|incl\w*|inkl\w*|plus|mit|samt|avec|con)\b\.?([^,;.()]*)/g);
  return [...clauses].map(([, clause]) => clause!.split(/\b(?:for|fue?r|pour|per)\b/)[0]).join(" ");
}
