import { LexerTreeBuilder } from "@univerjs/engine-formula";
import fc from "fast-check";
import { formulaCell } from "../../taskpane/workbook/cells";
import { openBook, openSheet } from "../support/headless";

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const PIECES = [..."\",;{}()[]'!:# \n-=\\", '""', '","', "A1", "1/2", "Lead", "TRUE"];
const TEXTS = fc.sample(
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join("")),
  { seed: 7, numRuns: 150 },
);

test("an inch mark before a comma does not split an array constant", async () => {
  const book = openBook();
  await book.set("A1", '=COUNTA({"1/2"", 10 TPI";"x"})');
  expect(await book.value("A1")).toBe(2);
});

test("any text keeps its characters: in an array constant, alone, beside a name, and after rows are inserted", async () => {
  const formulasOf = (text: string, cell: string) => [
    `=COUNTA({${quoted(text)}, 1; "x", ${quoted(text)}})+${cell}`,
    `="<"&INDEX({ "x" , ${quoted(text)} , "y" },1,2)&${cell}`,
    `="<"&${quoted(text)}&${cell}`,
    `="<"&INDEX({${quoted(text)};"y"},1,1)&${quoted(text)}&Lead`,
  ];
  const book = await openSheet({ name: "Texts", rows: [[], [formulaCell("=5")]] });
  await book.workbook.defineName("Lead", await book.area("A2"));
  const rows = TEXTS.map((text) => formulasOf(text, "$A$2").map((formula) => formulaCell(formula)));
  const area = await book.workbook.write(await book.area("A3"), { rows });
  const values = TEXTS.map((text) => [9, `<${text}5`, `<${text}5`, `<${text}${text}5`]);
  expect((await book.workbook.read(area)).values).toEqual(values);

  await book.workbook.insertRows("Texts", 0, 1);
  const moved = await book.workbook.read({ ...area, row: area.row + 1 });
  expect(moved.values).toEqual(values);
  expect(moved.formulas).toEqual(TEXTS.map((text) => formulasOf(text, "$A$3")));
});

test("a copied formula keeps its inch marks", () => {
  const lexer = openBook().spreadsheet.injector.get(LexerTreeBuilder);
  const formula = (row: number) => `=MATCH(A${row}&"""",{"1/2"", 10 TPI";""},0)&'1" screws'!B${row}&"a""b"`;
  expect(lexer.moveFormulaRefOffset(formula(1), 0, 2)).toBe(formula(3));
});
