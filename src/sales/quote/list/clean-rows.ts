import type { Table } from "../../../input/table";
import { cellText } from "../export/layout";
import type { CleanTitle } from "../export/titles";
import type { ListColumn } from "./columns";
import { keyOfName, readItem } from "./items";
import type { Entry } from "./rows";

/** The rows of what `QUOTE.LIST` gives. Each names its item in full, so nothing is inferred. */
export function readCleanEntries({ header, rows }: Table<ListColumn>): Entry[] {
  const titles: CleanTitle[] = ["item", "text", "article", "maker", "length_mm", "problem"];
  const indexes = titles.map((title) => header.headings.findIndex(({ text }) => text === title));
  return rows.map((row) => {
    const [name = "", text, article, maker, length, problem] = indexes.map((at) => cellText(row.cells[at]));
    const names = [
      { text: name, isNumber: name === article },
      ...(text ? [{ text, isNumber: false }] : []),
      ...(article && article !== name ? [{ text: article, isNumber: true }] : []),
    ];
    return {
      row,
      name,
      names,
      item: readItem(name),
      // Two articles may have the same text.
      key: [keyOfName(name), article, length].filter(Boolean).join(" "),
      maker,
      lengthMm: Number(length) || undefined,
      problem,
    };
  });
}
