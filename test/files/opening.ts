import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { rectangleAt } from "../../taskpane/workbook/address";
import { asWorkbook } from "../../workbench/files/into-workbook/as-workbook";
import { readFile } from "../../workbench/files/read";
import { differenceNotes, fileResults } from "../../workbench/files/saved-results/compare";
import { openBook } from "../support/headless";

export function read(name: string, content: string | Uint8Array | ArrayBuffer) {
  return readFile(name, new Blob([content as BlobPart]));
}

/** The file as a calculated workbook. */
export async function open(name: string, content: string | Uint8Array | ArrayBuffer) {
  const file = await read(name, content);
  return Object.assign(openBook(asWorkbook(file)), { notes: file.notes });
}

/** The same, compared with its saved results as the workbench does. `notice` is all that the user is told. */
export async function openCompared(content: Uint8Array | ArrayBuffer) {
  const file = await read("a.xlsx", content);
  const results = fileResults(file.sheets);
  const book = openBook(asWorkbook(file));
  const notes = [...file.notes, ...(await differenceNotes(book.spreadsheet, results))];
  const formulaIn = (address: string) => {
    const { row, column } = rectangleAt(address)!;
    return book.spreadsheet.formulaAt(book.spreadsheet.book.getSheets()[0], row, column);
  };
  return Object.assign(book, { notice: notes.join(" "), formulaIn });
}

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const number = (address, value) => `<c r="${address}"><v>${value}</v></c>`;
export const formula = (address, text, stored?, attributes = "") => {
  const type = typeof stored !== "string" ? "n" : stored.startsWith("#") ? "e" : "str";
  const value = stored === undefined ? "" : `<v>${stored}</v>`;
  return `<c r="${address}" t="${type}"><f ${attributes}>${escaped(text)}</f>${value}</c>`;
};
export const rows = (...cells) => cells.map((row, index) => `<row r="${index + 1}">${row}</row>`).join("");
export const definedNames = (names: Record<string, string>) =>
  `<definedNames>${Object.entries(names)
    .map(([name, meaning]) => `<definedName name="${name}">${meaning}</definedName>`)
    .join("")}</definedNames>`;

export async function zipOf(parts: Record<string, string | Uint8Array | undefined>, options = {}) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(parts)) {
    if (content !== undefined)
      await zip.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  }
  return zip.close();
}

export function relations(...targets: [type: string, target: string][]) {
  const each = targets.map(
    ([type, target], index) => `<Relationship Id="r${index}" Type="x/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${each.join("")}</Relationships>`;
}

/** The least that makes a workbook of one sheet, `Cases`, for what only Excel itself writes. */
export function rawXlsx(rows: string, { parts = {}, inWorkbook = "", inSheet = "", zip = {} } = {}) {
  return zipOf(
    {
      "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
      "xl/workbook.xml": `<workbook><sheets><sheet name="Cases" r:id="r0"/></sheets>${inWorkbook}</workbook>`,
      "xl/_rels/workbook.xml.rels": relations(["worksheet", "/xl/worksheets/sheet1.xml"]),
      "xl/worksheets/sheet1.xml": `<x:worksheet><x:sheetData>${rows}</x:sheetData>${inSheet}</x:worksheet>`,
      ...parts,
    },
    zip,
  );
}
