/** A separator as a piece of a pattern. */
function escaped(separator: string): string {
  return `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The pattern of a field in quotes, up to its end. */
function quotedField(separator: string): string {
  return `"([^"]*(?:""[^"]*)*)" *(?=${escaped(separator)}|$)`;
}

/** The lines with their quoted fields emptied, so that no separator inside a text is counted. */
export function linesWithoutQuoted(text: string, separator: string): string[] {
  const quoted = new RegExp(`(^|${escaped(separator)}) *${quotedField(separator)}`, "gm");
  return text.replace(quoted, "$1").split("\n");
}

/**
 * The text with regular quotes alone. A stray mark becomes part of its field's text, so that it swallows no other
 * field. `width` is the usual number of fields in a row. `strayLines` count from 1.
 */
export function withRegularQuotes(
  text: string,
  separator: string,
  width: number,
): { readonly text: string; readonly strayLines: readonly number[] } {
  const mark = escaped(separator);
  const opening = new RegExp(`(^|${mark}) *"`, "gm");
  const regular = new RegExp(quotedField(separator), "my");
  const withInchMarks = new RegExp(`"((?:(?!${mark} *").){1,1000}?)" *(?=${mark}|$)`, "my");
  const bare = new RegExp(`[^${mark}\\n]*`, "y");
  const numberField = new RegExp(`^${mark}|^.*${mark} *[-+]?\\d[\\d.,']* *(?:${mark}|\\n)`);

  function matchAt(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(text);
  }
  function fieldsInLine(at: number): number {
    const end = text.indexOf("\n", at);
    const line = text.slice(text.lastIndexOf("\n", at) + 1, end < 0 ? undefined : end);
    return linesWithoutQuoted(line, separator)[0]!.split(separator).length;
  }
  /** An open quote and a later inch mark, or two ditto marks, look like one field with the rows between in it. */
  function holdsRows(content: string, at: number): boolean {
    const ends = [at, at + content.length + 1];
    return (
      content.includes("\n") && numberField.test(content) && ends.every((end) => fieldsInLine(end) === width)
    );
  }

  const pieces: string[] = [];
  const strayLines = new Set<number>();
  let [done, line, counted] = [0, 1, 0];
  for (let found = matchAt(opening, 0); found; found = matchAt(opening, done)) {
    const at = found.index + found[0].length - 1;
    pieces.push(text.slice(done, found.index + found[1]!.length));
    const whole = matchAt(regular, at);
    if (whole && !holdsRows(whole[1]!, at)) {
      pieces.push(`"${whole[1]}"`);
      done = at + whole[0].length;
      continue;
    }
    const loose = matchAt(withInchMarks, at);
    const isLoose = loose && (!loose[1]!.includes(separator) || fieldsInLine(at) > width);
    const [all, content = all] = isLoose ? loose : matchAt(bare, at)!;
    pieces.push(`"${content.replaceAll('"', '""')}"`);
    done = at + all.length;
    for (; counted < at; counted++) if (text[counted] === "\n") line++;
    strayLines.add(line);
  }
  return { text: pieces.join("") + text.slice(done), strayLines: [...strayLines] };
}
