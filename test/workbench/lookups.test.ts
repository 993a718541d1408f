import { formulaCell, textCell, valueCell } from "../../taskpane/workbook/cells";
import { evaluateFormula } from "../../workbench/evaluate";
import { rawXlsx, read } from "../files/opening";
import { openSheet } from "../support/headless";

const KEYS = [
  "Nut",
  5,
  "5",
  "nut",
  null,
  "a*b",
  "axb",
  true,
  5,
  "1/2 (x)",
  0.3,
  "4006381333931",
  4006381333931,
];
const SORTED = [1, 3, 3, 3, 7, 9];
const NA = expect.objectContaining({ code: "#N/A" });

/** A has the keys, B their row numbers and C the sorted numbers. Each formula runs twice, as an index is built once. */
async function resultsOf(formulas: string[]) {
  const cellOf = (key) => (typeof key === "string" ? textCell(key) : valueCell(key));
  const rows = KEYS.map((key, row) => [cellOf(key), valueCell(row + 1), valueCell(SORTED[row] ?? null)]);
  const book = await openSheet({ name: "Keys", rows });
  const twice = formulas.map((formula) => [formulaCell(formula), formulaCell(formula)]);
  await book.workbook.write(await book.area("E1"), { rows: twice });
  const results = await book.values(`E1:F${formulas.length}`);
  for (const [one, other] of results) expect(other).toEqual(one);
  return Object.fromEntries(formulas.map((formula, row) => [formula, results[row][0]]));
}

async function expectResults(expected: Record<string, unknown>) {
  expect(await resultsOf(Object.keys(expected))).toEqual(expected);
}

test.each([
  "=VLOOKUP(#,A:B,2,FALSE)",
  "=HLOOKUP(#,TRANSPOSE(A:B),2,FALSE)",
  "=MATCH(#,A:A,0)",
  "=XMATCH(#,A:A,2)",
  "=XLOOKUP(#,A:A,B:B,,2)",
])("%s finds the first match, in any case, with wildcards, and no number for text", async (formula) => {
  const cases = [
    ['"NUT"', 1],
    ["5", 2],
    ['"5"', 3],
    ['"?"', 3],
    ['"*X*"', 7],
    ['"a~*b"', 6],
    ['"1/2 (*"', 10],
    ["TRUE", 8],
    ["0.1*3", 11],
    ["4006381333931", 13],
    ["4006381333932", NA],
    ["0", NA],
    ['"nu"', NA],
  ] as const;
  await expectResults(Object.fromEntries(cases.map(([key, row]) => [formula.replace("#", key), row])));
});

test("approximate and backward searches", async () => {
  await expectResults({
    "=MATCH(3,C:C)": 4,
    "=MATCH(8,C:C,1)": 5,
    "=MATCH(0,C:C)": NA,
    "=MATCH(4,{9,7,3},-1)": 2,
    "=MATCH(1E+99,A:A)": 13,
    "=INDEX(B:B,MATCH(6,C:C))": 4,
    '=VLOOKUP(3,{1,"a";3,"b";3,"c";3,"d";7,"e"},2)': "d",
    "=XMATCH(5,A:A,0,-1)": 9,
    '=XMATCH("a*",A:A)': NA,
    "=XLOOKUP(4,C:C,B:B,,-1)": 2,
    "=XLOOKUP(4,C:C,B:B,,1)": 5,
    '=XLOOKUP(10,C:C,B:B,"none",1)': "none",
    "=XLOOKUP(7,C:C,B:B,,0,2)": 5,
    "=VLOOKUP(5,A:B,3,FALSE)": expect.objectContaining({ code: "#REF!" }),
  });
});

test("conditions take text for its number, ignore case, and combine", async () => {
  await expectResults({
    "=COUNTIF(A:A,5)": 3,
    '=COUNTIF(A:A,"=5")': 3,
    '=SUMIF(A:A,"NUT",B:B)': 5,
    '=SUMIF(A:A,"a*b",B:B)': 13,
    '=SUMIF(A:A,"none",B:B)': 0,
    "=SUMIF(A:A,TRUE,B:B)": 8,
    '=SUMIFS(B:B,A:A,5,B:B,">2")': 12,
    "=COUNTIFS(C:C,3,A:A,5)": 2,
    "=AVERAGEIF(C:C,3,B:B)": 3,
    "=MAXIFS(B:B,C:C,3)": 4,
    "=MINIFS(B:B,C:C,3)": 2,
    "=COUNTIF(B:C,3)": 4,
    "=SUMIF(C:C,3,B1)": 9,
  });
});

test("a file with a lookup over whole columns in each of 3,000 rows answers", async () => {
  const rows = Array.from({ length: 3000 }, (_, row) => {
    const number = `<v>${row}</v>`;
    return `<row><c>${number}</c><c>${number}</c><c><f>VLOOKUP(A${row + 1},A:B,2,FALSE)</f>${number}</c></row>`;
  });
  const file = await read("lookups.xlsx", await rawXlsx(rows.join("")));
  expect(await evaluateFormula("=SUM(B:C)", file)).toEqual({ rows: [[2999 * 3000]], notes: [] });
});

test("many lookups in calculated keys come after the keys, and a circle through their range is found", async () => {
  const rows = Array.from({ length: 60 }, (_, row) => [
    formulaCell(`=MATCH(${60 - row}*$D$1,B:B,0)`),
    formulaCell(`=${row + 1}*$C$1`),
    ...(row === 0 ? [valueCell(1), formulaCell("=C1")] : []),
  ]);
  const book = await openSheet({ name: "Keys", rows });
  const positions = rows.map((_, row) => [60 - row]);
  expect(await book.values("A1:A60")).toEqual(positions);
  await book.set("C1", 7);
  expect(await book.values("A1:A60")).toEqual(positions);
  await book.set("B1", "=A5");
  expect(await book.value("B1")).toMatchObject({ message: "The formula depends on its own result." });
  await book.set("B1", 7);
  expect(await book.values("A1:A60")).toEqual(positions);
});
