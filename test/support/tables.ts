/** A table from lines of cells between bars. Figures become numbers, an empty cell a blank, and `'12` text. */
export function table(...lines: string[]) {
  const rows = lines.map((line) =>
    line.split("|").map((cell) => {
      const text = cell.trim();
      return text === "" ? null : /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text.replace(/^'/, "");
    }),
  );
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(null)]);
}

/** As older Excel builds pass it. */
export function withZeroBlanks(grid) {
  return grid.map((row) => row.map((cell) => cell ?? 0));
}
