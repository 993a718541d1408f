import { type Point, type Text, text } from "./shapes";

/** Arial's widths against its size, rounded up. The last is for scripts whose signs are square. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;'!|/ijlftI]/, 0.28],
  [/[-()r°·²]/, 0.4],
  [/[cksvxyz]/, 0.5],
  [/[mMw]/, 0.84],
  [/[\da-z+×–]/, 0.585],
  [/[A-VX-ZØ\u00c0-\u00ff]/, 0.75],
];
const WIDEST = 1.02;
const BOLD = 1.08;
const LINE_HEIGHT = 1.25;

export function textWidth(content: string, size: number, isBold: boolean = false): number {
  const widthOf = (sign: string): number => WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? WIDEST;
  return [...content].reduce((sum, sign) => sum + widthOf(sign), 0) * size * (isBold ? BOLD : 1);
}

/** Breaks at spaces, and within a word only where it is longer than a line. */
function wrapped(content: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let current = "";
  for (const word of content.split(/\s+/)) {
    const longer = current ? `${current} ${word}` : word;
    if (fits(longer)) {
      current = longer;
      continue;
    }
    if (current) lines.push(current);
    current = "";
    for (const sign of word) {
      if (current && !fits(current + sign)) current = (lines.push(current), "");
      current += sign;
    }
  }
  return current ? [...lines, current] : lines;
}

export interface Paragraph {
  readonly text: string;
  /** Stands before the first line, in a margin of its own. */
  readonly mark?: string;
  readonly isBold?: boolean;
}

/** Paragraphs in a box, from its top left corner. The size shrinks until they fit, so that nothing is cut off. */
export function lettered(
  paragraphs: readonly Paragraph[],
  [left, top]: Point,
  [width, height]: Point,
  size: number,
): Text[] {
  const texts: Text[] = [];
  let y = top;
  for (const { text: content, mark, isBold } of paragraphs) {
    const indent = mark ? 1.8 * size : 0;
    if (mark) texts.push(text("NOTES", [left, y - size], mark, size, { isBold }));
    for (const line of wrapped(content, (each) => textWidth(each, size, isBold) <= width - indent)) {
      texts.push(text("NOTES", [left + indent, y - size], line, size, { isBold }));
      y -= LINE_HEIGHT * size;
    }
  }
  return top - y <= height ? texts : lettered(paragraphs, [left, top], [width, height], size * 0.95);
}
