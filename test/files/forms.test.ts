import { TextWriter, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js";
import { withIntersections } from "../../workbench/formula/intersection";
import { readSavedText, savedText } from "../../workbench/storage/format";
import { xlsxFile } from "../../workbench/files/xlsx/write";
import { openBook } from "../support/headless";
import { HAS_LIBREOFFICE, recalculated } from "../support/libreoffice";
import { definedNames, formula, number, openCompared, rawXlsx, relations, rows } from "./opening";

const NA = expect.objectContaining({ code: "#N/A" });
const array = (ref, text, stored?) => formula(ref.split(":")[0], text, stored, `t="array" ref="${ref}"`);
const download = ({ spreadsheet }, onNote?) => xlsxFile(spreadsheet, spreadsheet.book.getSheets(), onNote);

async function partOf(file: ArrayBuffer, path = "xl/worksheets/sheet1.xml") {
  const zip = new ZipReader(new Uint8ArrayReader(new Uint8Array(file)), { useWebWorkers: false });
  const entry: any = (await zip.getEntries()).find(({ filename }) => filename === path);
  return entry.getData(new TextWriter());
}

describe("implicit intersection", () => {
  test.each([
    "@A1:A9*2",
    "-@Cost+One",
    "IF(@Cost>5,@A:A,SUM(Cost))",
    "SUM(IF(One,A1:A9,B1:B9))",
    "SUM(@A1:A9*2)",
    "VLOOKUP(@A:A,B:C,2,FALSE)",
    "SUMIF(A1:A9,@Cost,B1:B9)",
    "ROUND( @'Load cases'!$1:$1 ,1)",
    "@INDEX(A1:B9,0,2)+@ROW(A1:A9)",
    "@A1:INDEX(A:A,3)",
    "SUMPRODUCT((A1:A9>1)*Cost)",
    "MATCH(1,INDEX((A1:A9=1)*1,0),0)",
    "LOOKUP(2,1/(A1:A9>0),Cost)",
    "VLOOKUP(1,CHOOSE({1,2},B1:B9,A1:A9),2,0)",
    'SUM(COUNTIF(A1:A9,{"a","b"}))',
    "SCREW.RPM(A1:A9,100)",
    '"A1:A9"&A1:A1',
  ])("a plain formula reads as %s", (shown) => {
    const meanings = { Cost: "Cases!$A$1:$A$9", One: "Cases!$A$1" };
    expect(withIntersections(shown.replaceAll("@", ""), ({ word }) => meanings[word!])).toBe(shown);
  });

  test("takes the cell of the formula's row, follows it, and goes back into a file as it came", async () => {
    const row = (at, cost) =>
      number(`A${at}`, cost) +
      formula(`B${at}`, "Cost*1.5", cost * 1.5) +
      formula(`C${at}`, "-_xlfn.SINGLE(A:A)", -cost) +
      formula(`D${at}`, "_xlfn.SEQUENCE(3)+Moving", cost + 1);
    const inWorkbook = definedNames({ Cost: "Cases!$A$1:$A$3", Moving: "OFFSET(Cases!$A$1,0,0,3)" });
    const book = await openCompared(await rawXlsx(rows(row(1, 10), row(2, 20), row(3, 30)), { inWorkbook }));
    await book.set("A2", 40);
    const expected = [
      [10, 15, -10, 11],
      [40, 60, -40, 41],
      [30, 45, -30, 31],
    ];
    expect([book.notice, await book.sheetValues()]).toEqual(["", expected]);
    const file = await download(book);
    expect(await partOf(file)).toMatch(/<f>Cost\*1.5<.*<f>-A:A</);
    const again = await openCompared(file);
    expect([again.notice, await again.sheetValues()]).toEqual(["", expected]);
  });

  test("depends on one cell alone, so that a balance carried forward is no circle", async () => {
    const file = await rawXlsx(
      rows(
        number("A1", 5) + formula("B1", "A2", 10),
        formula("A2", "Opening*2", 10) + formula("B2", "Opening*2", 20),
      ),
      { inWorkbook: definedNames({ Opening: "Cases!$A$1:$B$1" }) },
    );
    const book = await openCompared(file);
    await book.set("A1", 1);
    expect([book.notice, await book.value("B2")]).toEqual(["", 4]);
  });

  test("of a blank cell shows 0, also below the used part of a column", async () => {
    const cells = formula("B2", "A:A", 0) + formula("C2", "A1:A3", 0) + formula("D2", "ISBLANK(A:A)+1", 2);
    const book = await openCompared(await rawXlsx(rows(number("A1", 5), cells)));
    expect([book.notice, await book.values("B2:D2")]).toEqual(["", [[0, 0, 2]]]);
  });

  test("beside a whole range, `@` is stored as SINGLE", async () => {
    const book = openBook();
    await book.set("A1", 1);
    await book.setAll({ A2: 2, A3: 3, B2: "=SUM(A1:A3*@A1:A3)" });
    const file = await download(book);
    expect(await partOf(file)).toContain('ref="B2">SUM(A1:A3*_xlfn.SINGLE(A1:A3))</f><v>12<');
    expect((await openCompared(file)).formulaIn("B2")).toBe("=SUM(A1:A3*@A1:A3)");
  });
});

describe("a Ctrl+Shift+Enter range", () => {
  const file = () =>
    rawXlsx(
      rows(
        number("A1", 10) +
          array("B1:B3", "SUM(A1:A3)") +
          array("C1:C2", "A1:A3*2") +
          array("D1:E4", "A1:A3") +
          array("F1", "A1:A3+1") +
          array("G1", "SUM(A1:A3*A1:A3)"),
        number("A2", 20),
        number("A3", 30),
      ),
    );
  const expected = [
    [10, 60, 20, 10, 10, 11, 1400],
    [20, 60, 40, 20, 20, null, null],
    [30, 60, null, 30, 30, null, null],
    [null, null, null, NA, NA, null, null],
  ];

  test("repeats, cuts or fills its result, also after a save and a download", async () => {
    const book = await openCompared(await file());
    expect(await book.values("A1:G4")).toEqual(expected);
    expect(book.formulaIn("G1")).toBe("=SUM(A1:A3*A1:A3)");
    expect(await openBook(readSavedText(savedText(book.spreadsheet))).values("A1:G4")).toEqual(expected);
    const written = await download(book);
    expect(await partOf(written)).not.toMatch(/FIXEDARRAY|cm=/);
    const again = await openCompared(written);
    expect([again.notice, await again.values("A1:G4")]).toEqual(["", expected]);
  });

  (HAS_LIBREOFFICE ? test : test.skip)("gives the same in LibreOffice", async () => {
    const book = await openCompared(await file());
    await book.set("H1", "=A1:A2");
    const [values] = await recalculated([await download(book)]);
    expect(values.map((row) => row.slice(0, 7))).toEqual(expected);
    expect([values[0][7], values[1][7]]).toEqual([10, 20]);
  });
});

describe("B1#", () => {
  test("from a file follows its spill, and so does the download", async () => {
    const first =
      number("A1", 3) +
      array("B1:B3", "_xlfn.SEQUENCE(A1)", 1) +
      formula("C1", "SUM(_xlfn.ANCHORARRAY(B1))", 6);
    const book = await openCompared(await rawXlsx(rows(first, number("B2", 2), number("B3", 3))));
    await book.set("A1", 5);
    expect([book.notice, await book.value("C1")]).toEqual(["", 15]);

    const file = await download(book);
    expect(await partOf(file)).toMatch(/<c r="B1" cm="1".*ref="B1:B5".*SUM\(_xlfn.ANCHORARRAY\(B1\)\)/);
    expect(await partOf(file, "xl/_rels/workbook.xml.rels")).toContain("metadata.xml");
    const again = await openCompared(file);
    await again.set("A1", 1);
    expect([again.notice, await again.value("C1")]).toEqual(["", 1]);
  });

  test("typed, is a reference, and is a range in a file that holds only the spill's values", async () => {
    const book = openBook();
    await book.set("A1", 5);
    await book.setAll({
      A2: 10,
      B1: "=SCREW.RPM(A1:A2,100)",
      C1: "=B1#/2",
      D1: '=SUMIF(C1#,"<500")',
      E1: "=SUM(A1#)",
    });
    expect(await book.values("C1:E2")).toEqual([
      [600, 300, expect.objectContaining({ code: "#REF!" })],
      [300, null, null],
    ]);
    expect(await partOf(await download(book))).toMatch(/>\$B\$1:\$B\$2\/2<.*SUMIF\(_xlfn.ANCHORARRAY\(C1\)/);
  });

  test("of a formula that keeps its saved values is their range", async () => {
    const first = array("A1:A2", "MyMacro()", 1) + formula("B1", "SUM(_xlfn.ANCHORARRAY(A1))", 3);
    const book = await openCompared(await rawXlsx(rows(first, number("A2", 2))));
    expect([book.formulaIn("B1"), await book.value("B1")]).toEqual(["=SUM($A$1:$A$2)", 3]);
    expect(book.notice).toMatch(/fixed values.*Cases!A1\.$/);
  });
});

test("a table's own formulas need not name it, and its total passes over filtered rows", async () => {
  const cells =
    `<row r="2">${number("A2", 10)}${formula("B2", "[@[Net price]]*2", 20)}</row>` +
    `<row r="3" hidden="1">${number("A3", 20)}${formula("B3", "[Net price]*2", 40)}</row>` +
    `<row r="4">${formula("A4", "SUBTOTAL(109,[Net price])", 10)}${formula("B4", "SUBTOTAL(9,[Twice])", 20)}` +
    `${formula("C4", "Parts[[#Totals],[Twice]]+SUM(Parts[Twice])", 80)}</row>`;
  const parts = {
    "xl/worksheets/_rels/sheet1.xml.rels": relations(["table", "../tables/table1.xml"]),
    "xl/tables/table1.xml": `<table displayName="Parts" ref="A1:B4" totalsRowCount="1">
      <autoFilter><filterColumn><filters/></filterColumn></autoFilter>
      <tableColumns><tableColumn name="Net_x0020_price"/><tableColumn name="Twice"/></tableColumns></table>`,
  };
  const book = await openCompared(await rawXlsx(cells, { parts }));
  await book.set("A2", 1);
  expect([book.notice, await book.values("A4:C4")]).toEqual(["Left out: table styles.", [[1, 2, 44]]]);
});

test("an IF hands on a whole range where one is wanted, and else one cell", async () => {
  const cells =
    formula("B1", "SUM(IF(A1>0,IF(A1>9,A2:A3,A1:A3)))") +
    array("C1", "SUM(IF(A1>0,A1:A3*2,0))") +
    formula("D1", "IF(A1>0,A1:A3,0)") +
    formula("E1", 'INDIRECT("A1:A3")') +
    formula("F1", "VLOOKUP(2,IF(A1>0,A1:A3,A2:A3),1,0)");
  const book = await openCompared(
    await rawXlsx(rows(number("A1", 1) + cells, number("A2", 2), number("A3", 4))),
  );
  expect(await book.values("B1:F2")).toEqual([[7, 14, 1, 1, 2], Array(5).fill(null)]);
});

test("a relative name counts from the cell that uses it, in a file and typed", async () => {
  const inWorkbook = definedNames({ Left: "Cases!XFD1", Twice: "Left+Left", Above: "Cases!$A$1:$A1048576" });
  const file = await rawXlsx(
    rows(
      number("A1", 5),
      number("A2", 7) + formula("B2", "Twice*2", 28) + formula("C2", "SUM(Above)+Left", 33),
    ),
    { inWorkbook },
  );
  const book = await openCompared(file);
  await book.setAll({ A2: 1, D2: "=Twice" });
  expect([book.notice, await book.values("B2:D2")]).toEqual(["", [[4, 9, 18]]]);
});

test("a formula beyond Excel's limits goes into a download as its value", async () => {
  const text = (length) => `"${"x".repeat(length - 1)}"""`;
  const book = await openCompared(
    await rawXlsx(rows(formula("A1", `LEN(${text(256)})`, 256) + formula("B1", `LEN(${text(255)})`, 255))),
  );
  await book.setAll({
    C1: `=COUNTA({1,"${"y".repeat(300)}"})`,
    D1: `=${"ABS(".repeat(65)}7${")".repeat(65)}`,
  });
  const onNote = jest.fn();
  const xml = await partOf(await download(book, onNote));
  expect([...xml.matchAll(/<c r="(\w+)"[^>]*><f/g)].map(([, address]) => address)).toEqual(["B1"]);
  expect(xml).toContain("<v>256</v>");
  expect(onNote.mock.calls).toEqual([[expect.stringContaining("Cases!A1, Cases!C1, Cases!D1.")]]);
});
