import {
  TextReader,
  TextWriter,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from "@zip.js/zip.js";

/** The addresses of the formulas that spill, by exceljs's id of their sheet. */
type SpillingCells = ReadonlyMap<number, ReadonlySet<string>>;

const METADATA = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">\
<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>\
<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>\
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;
const CONTENT_TYPE =
  '<Override PartName="/xl/metadata.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml"/>';
const RELATION =
  '<Relationship Id="rIdMetadata" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata" Target="metadata.xml"/>';

function marked(path: string, xml: string, spilling: SpillingCells): string {
  if (path === "[Content_Types].xml") return xml.replace("</Types>", `${CONTENT_TYPE}$&`);
  if (path === "xl/_rels/workbook.xml.rels") return xml.replace("</Relationships>", `${RELATION}$&`);
  const cells = spilling.get(Number(/^xl\/worksheets\/sheet(\d+)\.xml$/.exec(path)?.[1]));
  if (!cells) return xml;
  return xml.replace(/<c r="(\w+)"/g, (start, address: string) =>
    cells.has(address) ? `${start} cm="1"` : start,
  );
}

/** exceljs writes every array formula with a fixed size. This adds Excel's mark to those that are to spill. */
export async function withDynamicArrays(file: ArrayBuffer, spilling: SpillingCells): Promise<ArrayBuffer> {
  if ([...spilling.values()].every(({ size }) => size === 0)) return file;
  const options = { useWebWorkers: false };
  const zip = new ZipWriter(new Uint8ArrayWriter(), {
    ...options,
    zip64: false,
    dataDescriptor: false,
    extendedTimestamp: false,
  });
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(file)), options).getEntries()) {
    if (entry.directory) continue;
    const xml = await entry.getData(new TextWriter());
    await zip.add(entry.filename, new TextReader(marked(entry.filename, xml, spilling)));
  }
  await zip.add("xl/metadata.xml", new TextReader(METADATA));
  return (await zip.close()).slice().buffer;
}
