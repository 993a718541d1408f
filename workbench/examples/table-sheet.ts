import { textCell, valueCell } from "../../taskpane/workbook/cells";
import type { NewSheet } from "../../taskpane/workbook/content";
import type { ExampleTable } from "./inputs";

export function tableSheet({ name, rows }: ExampleTable): NewSheet {
  const [header = [], ...body] = rows;
  const headerCells = header.map((heading, column) =>
    textCell(String(heading), {
      style: "header",
      align: typeof body[0]![column] === "number" ? "right" : "left",
    }),
  );
  return {
    name,
    frozenRows: 1,
    rows: [headerCells, ...body.map((row) => row.map((value) => valueCell(value)))],
    columnWidths: header.map((_, column) => Math.max(...rows.map((row) => String(row[column]).length))),
  };
}
