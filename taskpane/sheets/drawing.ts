import { notesOf } from "../../src/drawing/notes";
import { orderText, type PartsList } from "../../src/sales/inquiry/parts-list";
import type { Shaft } from "../../src/drawing/shaft";
import { textCell, valueCell } from "../workbook/cells";
import type { NewSheet, SheetCell } from "../workbook/content";
import { headerCells, linesOf } from "./document";

const WIDTHS = [5, 9, 21, 48, 56];
/** As large as a landscape page takes it within its margins, in the shape of the drawing's frame. */
const PICTURE_POINTS = { width: 700, height: 482 };
/** Of 15 points each. */
const PICTURE_ROWS = 33;

/** The drawing on its first page, and the parts list on its second. `png` shows the drawing up to its frame. */
export function drawingSheet(shaft: Shaft, list: PartsList, png: string): NewSheet {
  const [{ parts }, code] = [list, orderText(list)];
  const line = { style: "line" } as const;
  const across = { span: WIDTHS.length, wrap: true, valign: "top" } as const;
  const remarks = [
    ...(shaft.project ? [`Project: ${shaft.project}`] : []),
    ...(code ? [`Order code: ${code}`] : []),
    ...notesOf(shaft).flatMap(({ text, isWarning }) => (isWarning ? `Warning: ${text}` : [])),
    "The drawing is for approval. It is a picture, and this list holds fixed values: insert them again after a change.",
  ];
  const table: SheetCell[][] = [
    ...Array.from({ length: PICTURE_ROWS }, () => []),
    [textCell(`Parts list for ${shaft.part.part}`, { style: "title" })],
    headerCells(["Pos.", "Quantity", "Part", "Designation", "Remark"], WIDTHS.length),
    ...parts.map(({ quantity, kind, name, remark }, index) =>
      [index + 1, quantity, kind, name, remark].map((value) =>
        valueCell(value, { ...line, align: "left", wrap: true }),
      ),
    ),
    [],
  ];
  const width = WIDTHS.reduce((sum, each) => sum + each);
  const rows = [...table, ...remarks.map((remark) => [textCell(remark, across)])];
  return {
    name: "Drawing",
    page: "landscape",
    tightRows: true,
    columnWidths: WIDTHS,
    rows,
    rowLines: Object.fromEntries([
      [PICTURE_ROWS, 2],
      ...parts.map(({ remark = "" }, index) => [PICTURE_ROWS + 2 + index, linesOf(remark, WIDTHS.at(-1)!)]),
      ...remarks.map((remark, index) => [table.length + index, linesOf(remark, width)]),
    ]),
    picture: { png, description: `Drawing of ${shaft.part.part}, for approval`, ...PICTURE_POINTS },
    print: {
      area: { row: 0, column: 0, rowCount: rows.length, columnCount: WIDTHS.length },
      breaks: [PICTURE_ROWS],
      footer: shaft.project,
    },
  };
}
