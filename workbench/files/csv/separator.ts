import { linesWithoutQuoted } from "./quotes";

/** The first wins a tie: the later ones also stand inside values, a comma most of all. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
const DECIMAL_COMMA = /^\s*[-+]?\d[\d.' ]*,(?:\d+|[-–—]+) ?[^\d,]*$/;
/** Marks that may be part of a number or of a sentence. */
const SOFT_MARKS = /\d,(?=[\d–—-])|[,;] /g;

interface Split {
  readonly separator: string;
  /** The number of fields that most rows have. Lines of one field, such as a title, are not counted. */
  readonly width: number;
  /** The lines that have that many. */
  readonly lines: readonly string[];
}

function sampleOf(text: string): string {
  return text.trim().split("\n", SAMPLE_LINES).join("\n");
}

export function splitAt(text: string, separator: string): Split {
  const byWidth = new Map<number, string[]>();
  for (const line of linesWithoutQuoted(sampleOf(text), separator)) {
    const width = line.split(separator).length;
    if (width > 1) byWidth.set(width, [...(byWidth.get(width) ?? []), line]);
  }
  const [width = 1, lines = []] = [...byWidth].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  return { separator, width, lines };
}

/** Whether `inner` only stands in the texts of a table that `outer` separates, as `;` does in `a,steel; rolled,42`. */
function standsInside(inner: Split, outer: Split): boolean {
  if (outer.lines.length < inner.lines.length) return false;
  if (!inner.lines.every((line) => line.includes(outer.separator))) return false;
  const hardMarks = ({ separator }: Split): number =>
    inner.lines.join("\n").replace(SOFT_MARKS, "").split(separator).length - 1;
  const isAbsentFromARow = outer.lines.some((line) => !line.includes(inner.separator));
  return hardMarks(outer) >= inner.lines.length && (isAbsentFromARow || hardMarks(outer) > hardMarks(inner));
}

/** A header over values such as `2,5`, whose commas separate nothing. */
function isOneColumn(text: string): boolean {
  const [header = "", ...lines] = sampleOf(text).split("\n");
  return !header.includes(",") && lines.every((line) => !line.includes(",") || DECIMAL_COMMA.test(line));
}

export function likeliestSplit(text: string): Split {
  const splits = SEPARATORS.map((separator) => splitAt(text, separator));
  const most = Math.max(...splits.map(({ lines }) => lines.length));
  // Decimal commas in every row must not outvote a separator that a few short rows lack.
  const likely = splits.filter(({ lines }) => lines.length >= most * 0.7);
  const best = likely.find(
    (split, at) => most === 0 || !likely.slice(at + 1).some((later) => standsInside(split, later)),
  )!;
  return best.separator === "," && isOneColumn(text) ? splits[0]! : best;
}
