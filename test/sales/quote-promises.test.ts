import { readInquiry } from "../../src/sales/inquiry/entries";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { chargeMachining, withdrawConfirmations } from "../../taskpane/quote/promises/actions";
import { unpricedWork } from "../../taskpane/quote/promises/unpriced";
import { reopenQuote, requireFitToSend } from "../../taskpane/quote/actions/sending";
import { storedPrices } from "../../taskpane/quote/stored/prices";
import { storedQuote } from "../../taskpane/quote/stored/quotes";
import { reviseQuote, startQuote } from "../../taskpane/quote/actions/writing";
import { readSavedText, savedText } from "../../workbench/storage/format";
import { workbookOf } from "../released/releases";
import { openBook } from "../support/headless";
import { confirmAllFree, copyOf, HEAD, openPrices, TODAY, totalOf } from "./quote-book";

const SFU = "SFU1605-4 L=1000";
const LIST = [
  ["item", "unit", "price EUR"],
  ["SFU1605", "m", 36],
  ["SFU1605 nut", "piece", 24.5],
  ["Tr24x5", "m", 20],
  ["SGS 10/50", "m", 42],
  ["SGS 10/50 SFM", "piece", 18.5],
  ["BK12", "piece", 38],
  ["machining", "piece", 58],
];

async function quoteOf(lines, head = {}) {
  const book = await openPrices(LIST);
  await startQuote(book.workbook, { ...HEAD, ...head }, lines);
  return book;
}

const unpricedIn = async ({ workbook }, sheet = "Quote") =>
  unpricedWork(await storedQuote(workbook, sheet), await storedPrices(workbook));

/** What the pane asks about in each line of one quote. */
async function askedAbout(lines) {
  const unpriced = await unpricedIn(await quoteOf(lines));
  return lines.map(
    (_, index) => unpriced.find(({ line }) => line.row === 12 + index)?.nouns.join(", ") ?? "",
  );
}

const inquired = (text) => outcomeOf(readInquiry(text, undefined)[0], undefined).line;

test("machined ends in an inquiry are charged", async () => {
  const book = await quoteOf(["14 x SFU1605 L=1000, ends machined to drawing"].map(inquired));
  expect(await copyOf(book)).toContainEqual([1, `${SFU} (ends machined)`, 14, "pcs", "118.50", "1,659.00"]);
});

test("an inquiry's wishes are asked about, unless the price has them or they ask for nothing", async () => {
  const cases = {
    "2 SFU1605 800 mm with keyway": "a keyway",
    "2 SFU1605 800 mm, ends machined, with keyway": "a keyway",
    "2 SFU1605 800 mm C7": "class C7",
    "2 SFU1605 800 mm vorgespannt": "preload",
    "2 SFU1605 800 mm, BK12/BF12": "a support unit",
    "2 SFU1605 800 mm for BK12/BF12": "machining",
    "2 SFU1605 800 mm, nut assembled": "assembly",
    "2 Tr24x5 500 mm, verzinkt, mit Werkszeugnis 3.1": "a coating, a certificate",
    "2 vis Tr24x5 500 mm inox": "stainless steel",
    "2 Tr24x5 500 mm, shot-peened": '"shot peened"',
    "2 Speedy 10/50 x 350, montiert": "assembly",
    "2 Speedy 10/50 x 350 mit 2 Muttern": "a second nut",
    "2 SFU1605 800 mm, end machining for BK12/BF12": "",
    "2 Tr24x5 500 mm, Enden bearbeitet nach Zeichnung 4711": "",
    "2 SFU1605 800 mm, without keyway, urgent": "",
    "2 Tr24x5 500 mm, unbeschichtet": "",
    "2 SFU1605 800 mm with nut": "",
  };
  expect(await askedAbout(Object.keys(cases).map(inquired))).toEqual(Object.values(cases));
});

test("so are typed descriptions and remarks, but not a line with its own price", async () => {
  const typed = (description, more = {}) => ({ code: SFU, quantity: 1, description, ...more });
  const cases = [
    [typed("Ball screw, ends machined to drawing"), "machining"],
    [typed("Kugelgewindetrieb ohne Mutter mit Passfedernut"), "a keyway"],
    [typed("Ball screw incl. wooden crate"), '"wooden crate"'],
    [typed(`Ball screw, ${"very ".repeat(220)}long, hardened`), "heat treatment"],
    [{ description: "Ten percent off for new business." }, ""],
    [typed("Vite con certificato"), "a certificate"],
    [typed("Screw with its nut", { code: "KQX Tr24x5 RH 500" }), "a nut"],
    [typed("Festlager BK12, brüniert", { code: "BK12" }), "a coating"],
    [{ description: "All screws come with a test report." }, "a certificate"],
    [{ description: "Support units" }, ""],
    [typed("Festlager BK12", { code: "BK12" }), ""],
    [typed("Ball screw assembly with flange nut for the X axis of your machine"), ""],
    [typed("Ball screw, ends not machined, support units not included"), ""],
    [typed("Ball screw, hardened", { price: 90 }), ""],
    [typed("Ball screw, hardened", { price: "on request" }), ""],
    [{ description: "Grinding", quantity: 1, price: 0 }, ""],
  ];
  expect(await askedAbout(cases.map(([line]) => line))).toEqual(cases.map(([, nouns]) => nouns));
});

test("a confirmation is kept in the workbook, for that work of that quote and its revisions", async () => {
  const lines = [{ code: SFU, quantity: 2, wishes: "with keyway" }];
  const first = await quoteOf(lines, { number: "7" });
  await expect(copyOf(first, "Quote 7")).rejects.toThrow(/Position 1 promises a keyway without a price/);
  await expect(requireFitToSend(first.workbook, "Quote 7")).rejects.toThrow(/a keyway/);
  expect(await first.workbook.sheetNames()).toEqual(["Sheet1", "Mine", "Quote 7"]);
  await confirmAllFree(first, "Quote 7");

  const book = openBook(readSavedText(savedText(first.spreadsheet)));
  const isFree = async (sheet) => (await unpricedIn(book, sheet))[0].isConfirmedFree;
  await requireFitToSend(book.workbook, "Quote 7");
  expect(await copyOf(book, "Quote 7")).toContainEqual([1, SFU, 2, "pcs", "60.50", "121.00"]);
  await reviseQuote(book.workbook, "Quote 7", TODAY);
  await startQuote(book.workbook, { ...HEAD, number: "8" }, lines);
  expect([await isFree("Quote 7-R1"), await isFree("Quote 8")]).toEqual([true, false]);
  await book.set("Quote 7-R1!Q13", "with keyway, hardened");
  expect(await isFree("Quote 7-R1")).toBe(false);
  await withdrawConfirmations(book.workbook, "Quote 7");
  expect(await isFree("Quote 7")).toBe(false);
});

test("a quote of release 1.1 is sent as it stands, but not with machining that it does not charge", async () => {
  const [book, sheet] = [openBook(readSavedText(workbookOf("1.1"))), "Quote 2026-001"];
  expect((await copyOf(book, sheet)).at(-1)).toEqual(["Total EUR", "845.00"]);
  await book.set(`${sheet}!O14`, "SFU1605 800 mm, ends machined to drawing");
  await expect(copyOf(book, sheet)).rejects.toThrow(/Position 2 promises machining/);
  await reopenQuote(book.workbook, sheet);
  await chargeMachining(book.workbook, sheet, (await unpricedIn(book, sheet))[0]);
  await expect(copyOf(book, sheet)).rejects.toThrow(/Position 2: .*machining/);
  for (const [column, value] of Object.entries({ A: "machining", B: "piece", C: 58 }))
    await book.set(`Prices!${column}12`, value);
  await copyOf(book, sheet);
  expect(await totalOf(book, sheet)).toBe(845 + 2 * 58);
});
