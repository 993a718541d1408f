import { normalize } from "./normalize";

/**
 * One language's words on one subject, by their meaning. Commas part the entries. Write them as they are spelt:
 *
 * | Entry        | Also fits                      | Because                                           |
 * | ------------ | ------------------------------ | ------------------------------------------------- |
 * | `länge`      | `LANGE`, `Laenge`              | case and accents do not count; in running text `ä` may be `ae` |
 * | `ball screw` | `ball-screw`, `ballscrew`      | a space may be a hyphen, or nothing               |
 * | `nut(s)`     | `nut`, `nuts`                  | what is in brackets may be left out               |
 * | `*lager*`    | `Festlager`, `Lagerbock`       | `*` is any letters, or none                       |
 *
 * Each language has a folder with a file for each subject. English names the meanings, and another language leaves out
 * those that it has no word for. A file beside this one, such as `counts.ts`, joins the four into a `Vocabulary`.
 */
export type WordList<Meaning extends string> = Readonly<Partial<Record<Meaning, string>>>;

export interface WordLists<Meaning extends string> {
  readonly en: Readonly<Record<Meaning, string>>;
  readonly de: WordList<NoInfer<Meaning>>;
  readonly fr: WordList<NoInfer<Meaning>>;
  readonly it: WordList<NoInfer<Meaning>>;
}

/**
 * What may stand between the words of a phrase: a hyphen in running text, any marks in a header such as `Art.-Nr.`, and
 * only a space in the wording of a price.
 */
const GAPS = { hyphen: "[ -]?", anyMarks: "[^a-z0-9]*", space: " " };

/** The letter as it is spelt or as it is normalised, so that a pattern fits a text that must stay as it was typed too. */
function spellingsOf(letter: string): string {
  return `(?:${letter}|${normalize(letter)}${"äöü".includes(letter) ? "e?" : ""})`;
}

function patternOf(entry: string, gap: string): string {
  // Only running text takes `ae` for `ä`. In a table, a header that becomes known may move a released answer.
  return (gap === GAPS.hyphen ? entry.toLowerCase() : normalize(entry))
    .replace(/[.+?^$|[\]{}\\/]/g, "\\$&")
    .replace(/[ *()]/g, (mark) => ({ " ": gap, "*": "[a-z]*", "(": "(?:", ")": ")?" })[mark]!)
    .replace(/[^ -~]/g, spellingsOf);
}

/** Stands before a word, and takes up the mark or digit there. Excel on an older Mac cannot look behind. */
export const NO_LETTER_BEFORE = "(?:^|[^a-z])";

/** A pattern that matches only whole words, and nothing around them. */
export function whole(...patterns: string[]): string {
  return String.raw`(?:\b|(?=\W))(?:${patterns.join("|")})(?![a-z])`;
}

/** An entry between word boundaries. An end that has a `*` or a mark is left open. */
function boundedPatternOf(entry: string): string {
  const [start, end] = [/^[\p{L}\d(]/u, /[\p{L}\d)]$/u].map((edge) => (edge.test(entry) ? "\\b" : ""));
  return start + patternOf(entry.replace(/^\*|\*$/g, ""), GAPS.space) + (entry.endsWith("*") ? "\\w*" : end);
}

/** Finds the words of one subject, in all four languages, in a text that `normalize` has been through. */
export class Vocabulary<Meaning extends string> {
  /** In the order of the English list. */
  readonly meanings: readonly Meaning[];
  private readonly compiled = new Map<string, RegExp>();

  constructor(
    private readonly lists: WordLists<Meaning>,
    private readonly gap: keyof typeof GAPS = "hyphen",
  ) {
    this.meanings = Object.keys(lists.en) as Meaning[];
  }

  /** The entries as the lists write them. */
  entries(...meanings: Meaning[]): string[] {
    const { en, de, fr, it } = this.lists;
    const written = [en, de, fr, it].flatMap((list) => meanings.flatMap((meaning) => list[meaning] ?? []));
    return [...new Set(written.flatMap((words) => words.split(",")).map((entry) => entry.trim()))].filter(
      Boolean,
    );
  }

  /**
   * A group that matches any of the words, the longest first, for a pattern that has numbers or marks in it too. It
   * captures nothing, does not look for the ends of the word, and may be put into capitals.
   */
  pattern(...meanings: Meaning[]): string {
    return this.group(this.entries(...meanings));
  }

  /** Like `pattern`, but an entry's open beginning is left out, so that a prefix such as `un` can be put before it. */
  stems(...meanings: Meaning[]): string {
    return this.group(this.entries(...meanings).map((entry) => entry.replace(/^\*/, "")));
  }

  /** The words of one language alone. */
  inLanguage(language: keyof WordLists<Meaning>): Vocabulary<Meaning> {
    const en = this.lists[language] as WordLists<Meaning>["en"];
    return new Vocabulary({ en, de: en, fr: en, it: en }, this.gap);
  }

  /** Finds any of the words, whole, anywhere in a text. The match begins with the mark before the word. */
  anywhere(...meanings: Meaning[]): RegExp {
    return this.compile(NO_LETTER_BEFORE, meanings, "(?![a-z])");
  }

  /** Fits a text that is one of the words and nothing else, but for marks around it. */
  alone(...meanings: Meaning[]): RegExp {
    return this.compile("^[^a-z0-9]*", meanings, "[^a-z0-9]*$");
  }

  /** A stricter `anywhere`: a space is only a space, and a digit belongs to the word, so `sc` is not in `sc1`. */
  within(...meanings: Meaning[]): RegExp {
    return this.remembered(`within ${meanings}`, () =>
      this.entries(...meanings)
        .map(boundedPatternOf)
        .join("|"),
    );
  }

  /** A stricter `alone`: a space is only a space, and no marks may stand around the word. */
  exactly(...meanings: Meaning[]): RegExp {
    return this.remembered(`exactly ${meanings}`, () => {
      const patterns = this.entries(...meanings).map((entry) => patternOf(entry, GAPS.space));
      return `^(?:${patterns.join("|")})$`;
    });
  }

  /** The first meaning of which the text is a word. */
  meaningOf(text: string, among: readonly Meaning[] = this.meanings): Meaning | undefined {
    return among.find((meaning) => this.alone(meaning).test(text));
  }

  /** The meanings of which the text holds a word. */
  meaningsIn(text: string, among: readonly Meaning[] = this.meanings): Meaning[] {
    return among.filter((meaning) => this.anywhere(meaning).test(text));
  }

  private group(entries: string[]): string {
    const patterns = entries
      .sort((a, b) => b.length - a.length)
      .map((entry) => patternOf(entry, GAPS[this.gap]));
    return `(?:${patterns.join("|") || "(?!)"})`;
  }

  private compile(before: string, meanings: Meaning[], after: string): RegExp {
    return this.remembered(before + meanings.join(), () => before + this.pattern(...meanings) + after);
  }

  private remembered(key: string, source: () => string): RegExp {
    if (!this.compiled.has(key)) this.compiled.set(key, new RegExp(source()));
    return this.compiled.get(key)!;
  }
}
