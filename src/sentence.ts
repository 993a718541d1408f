import { withUnit } from "./format";

/** A number with its metric unit, kept apart from the words around it so that the pane can show it in inches. */
export interface Amount {
  /** Left out where the sentence names only the unit. */
  readonly value?: number;
  readonly unit: string;
}

/** Words and amounts. In a template or as a string it reads in metric units. */
export class Sentence<Piece extends Amount = Amount> {
  constructor(readonly pieces: readonly (string | Piece)[]) {}

  /** Each amount as `show` gives it. */
  text(show: (amount: Piece) => string): string {
    return this.pieces.map((piece) => (typeof piece === "string" ? piece : show(piece))).join("");
  }

  toString(): string {
    return this.text(({ value, unit }) => (value === undefined ? unit : withUnit(value, unit)));
  }
}

/** A text that needs no conversion is a plain string. */
export type Wording = string | Sentence;

export function amount(value: number, unit: string): Amount {
  return { value, unit };
}

/** sentence`It sags by ${amount(0.3, "mm")}.` */
export function sentence<Piece extends Amount = Amount>(
  words: readonly string[],
  ...inserts: (string | number | Piece | Sentence<Piece>)[]
): Sentence<Piece> {
  // A loop, since a spill may need 100,000 sentences and `flatMap` is slow.
  const pieces: (string | Piece)[] = [];
  for (let at = 0; at < words.length; at++) {
    const insert = inserts[at] ?? "";
    if (insert instanceof Sentence) pieces.push(words[at]!, ...insert.pieces);
    else pieces.push(words[at]!, typeof insert === "number" ? String(insert) : insert);
  }
  return new Sentence(pieces);
}

/** The wordings that are given, with the separator between them. */
export function joined(
  wordings: readonly (Wording | false | undefined)[],
  separator: string = " ",
): Sentence {
  const given = wordings.filter((each): each is Wording => Boolean(each));
  return sentence(
    given.map((_, at) => (at === 0 ? "" : separator)),
    ...given,
  );
}
