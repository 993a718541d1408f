import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { asWorkbook } from "../../workbench/files/as-workbook";
import { readFile } from "../../workbench/files/read";
import { openBook } from "../support/headless";

export function read(name: string, content: string | Uint8Array | ArrayBuffer) {
  return readFile(name, new Blob([content as BlobPart]));
}

/** The file as a calculated workbook. */
export async function open(name: string, content: string | Uint8Array | ArrayBuffer) {
  const file = await read(name, content);
  return Object.assign(openBook(asWorkbook(file)), { notes: file.notes });
}

export async function zipOf(parts: Record<string, string>, options = {}) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, text] of Object.entries(parts)) await zip.add(name, new TextReader(text));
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
