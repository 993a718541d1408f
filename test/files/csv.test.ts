import fc from "fast-check";
import { open, read } from "./opening";

/** The first sheet's values, without the cost of a spreadsheet. */
async function valuesOf(content) {
  const { cellData } = (await read("cases.csv", content)).sheets[0];
  return Object.values(cellData).map((row) => Object.values(row).map(({ v }) => v));
}

const TABLE = [
  ["Größe", "Länge µm", "Preis €"],
  ["10/50", 1250.5, 2.5],
  ["a;b,c", 300, -0.25],
];

describe.each([
  [",", "."],
  [";", ","],
  [";", "."],
  ["\t", ","],
  ["\t", "."],
  ["|", "."],
  [",", ","],
])("with the separator %j and the decimal mark %j", (separator, mark) => {
  const field = (value) => (typeof value === "number" ? String(value).replace(".", mark) : value);
  const quoted = (text) => (text.includes(separator) ? `"${text}"` : text);
  const lines = TABLE.map((row) => row.map(field).map(quoted).join(separator));
  const text = `${lines.join("\r\n")}\r\n`;

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with its mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 without its mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["a Mac's line ends", lines.join("\r")],
    ["a line that names the separator", `sep=${separator}\n${text}`],
  ])("a table in %s reads alike", async (_, content) => {
    expect(await valuesOf(content)).toEqual(TABLE);
  });

  test("a title above the header changes nothing", async () => {
    expect((await valuesOf(`Load cases, 2026\n\n${text}`)).slice(-3)).toEqual(TABLE);
  });
});

test.each([
  ["Mac", "Gr\x9a\xa7e;St\x9fck;Unit\x8e"],
  ["MS-DOS", "Gr\x94\xe1e;St\x81ck;Unit\x82"],
  ["Windows", "Gr\xf6\xdfe;St\xfcck;Unit\xe9"],
])("the code page of %s is recognised, and the guess is named", async (name, bytes) => {
  const content = Buffer.from(bytes, "latin1");
  expect(await valuesOf(content)).toEqual([["Größe", "Stück", "Unité"]]);
  expect((await read("a.csv", content)).notes).toEqual([expect.stringContaining(name)]);
});

test("one stray byte does not garble the rest of a UTF-8 file", async () => {
  const content = Buffer.concat([Buffer.from("Länge;Größe\n１２;a"), Buffer.from([0xff])]);
  expect(await valuesOf(content)).toEqual([
    ["Länge", "Größe"],
    [12, "a\ufffd"],
  ]);
  expect((await read("a.csv", content)).notes).toEqual([expect.stringContaining("not UTF-8")]);
});

test("sizes, formulas and codes stay text, also for a formula that reads them", async () => {
  const texts = [
    "10/50",
    "8/12",
    "=1+1",
    "+41 62 123 45 67",
    "007",
    "12E345",
    "#N/A",
    "@a",
    "2026-01-02",
    "1234567890123456789",
  ];
  const book = await open("parts.csv", texts.join("\n"));
  await book.set("B1", "=SPEEDY.FPER(A1, 200)");
  await book.set("B2", "=SUMPRODUCT(--ISTEXT(A1:A10))");
  expect((await book.values("A1:A10")).flat()).toEqual(texts);
  expect((await book.values("B1:B2")).flat()).toEqual([expect.closeTo(1060.5, 1), 10]);
  expect(await book.activeSheet()).toBe("parts");
});

test.each([
  ["load;speed\n1.250;2,5", [1250, 2.5]],
  ["load;speed\n1.250;2.5", [1.25, 2.5]],
  ["load;speed\n1,250;1.000,5", [1.25, 1000.5]],
  ['load,speed\n"1,250",2.5', [1250, 2.5]],
  ["load,speed\n1.250,3", [1.25, 3]],
  ["load;speed\n1'250.50;1\u00a0250", [1250.5, 1250]],
  ["load;speed\n8,1 %;−1,5E+03", [0.081, -1500]],
  ["load\n2,5", [2.5]],
  ['part, load\nA, "2,5"', ["A", 2.5]],
  ["part;load\nnut\0\0;3\0", ["nut", 3]],
  ['size,load\n1/4" x 1/2",3', ['1/4" x 1/2"', 3]],
])("%j holds %j", async (text, row) => {
  expect((await valuesOf(text))[1]).toEqual(row);
});

test("a number with two readings stays text, and the note names it", async () => {
  const text = "load;speed\n1.250;100";
  expect((await valuesOf(text))[1]).toEqual(["1.250", 100]);
  expect((await read("a.csv", text)).notes).toEqual([expect.stringMatching(/thousands: A2 \(1\.250\)/)]);
});

test.each(
  [
    ["load,speed\n1,5,200", /3 fields in row 2, under a header of 2/],
    ["load,speed,remark\n1000,50,slow\n2,5,100,fast", /4 fields in row 3, under a header of 3/],
    ["item,price\nnut,18.50\nscrew,1,250.00", /3 fields in row 3, under a header of 2/],
    ["", /is empty/],
    ["part\0load", /nor a table of text/],
    ["%PDF-1.7", /neither a workbook nor a table/],
    ["a\n".repeat(2_000_001), /over 2,000,000 cells/],
    [`${"\n".repeat(1_048_576)}a`, /1,048,576 rows/],
  ].map(([text, message]) => ({ text: text as string, message })),
)("a file is refused: $message", async ({ text, message }) => {
  await expect(read("cases.csv", text)).rejects.toThrow(message);
});

test("any number comes back from any usual way of writing it, or stays text", async () => {
  const written = fc.tuple(
    fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1 }),
    fc.constantFrom("en-US", "de-DE", "de-CH", "fr-FR", "it-IT"),
    fc.nat(3),
  );
  await fc.assert(
    fc.asyncProperty(written, async ([wholes, locale, decimals]) => {
      const numbers = wholes.map((whole) => whole / 10 ** decimals);
      const fields = numbers.map((number) => number.toLocaleString(locale));
      const [, ...rows] = await valuesOf(`load;case\n${fields.map((field) => `${field};x`).join("\n")}`);
      rows.forEach(([value], index) => expect([numbers[index], fields[index]]).toContain(value));
    }),
    { seed: 12, numRuns: 200 },
  );
});
