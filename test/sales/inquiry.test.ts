import { readPriceList } from "../../src/sales/quote/list/price-list";
import { readInquiry } from "../../src/sales/inquiry/entries";
import { guessLanguage } from "../../src/sales/inquiry/lines/language";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { splitInquiry } from "../../src/sales/inquiry/lines/splitting";
import { INQUIRY, PRICE_LIST } from "./sample-inquiry";

const counted = (text) =>
  splitInquiry(text).map(({ position, quantity, text }) => [position, quantity, text]);

test.each([
  ["10 pcs SGS 10/50", undefined, 10, "SGS 10/50"],
  ["- 4 x 16x5 ball screw", undefined, 4, "16x5 ball screw"],
  ["2x 1605 L=800", undefined, 2, "1605 L=800"],
  ["4xTr20x4", undefined, 4, "Tr20x4"],
  ["16 x 5 Kugelgewindetrieb", undefined, undefined, "16 x 5 Kugelgewindetrieb"],
  ["20 x 5 x 750 KGT", undefined, undefined, "20 x 5 x 750 KGT"],
  ["Speedy 10/50 x 350", undefined, undefined, "Speedy 10/50 x 350"],
  ["Tr20 x 4", undefined, undefined, "Tr20 x 4"],
  ["Trapezspindel 20 x 4", undefined, undefined, "Trapezspindel 20 x 4"],
  ["SGS 10/50 20 Stk", undefined, 20, "SGS 10/50"],
  ["SFU1605 L=800 (4x)", undefined, 4, "SFU1605 L=800"],
  ["SFU1605 800 mm x 3", undefined, 3, "SFU1605 800 mm"],
  ["3. Tr20x4, Menge: 1.000", "3", 1000, "Tr20x4"],
  ["Pos. 20: 1'500 Stück Scheibe", "20", 1500, "Scheibe"],
  ["Pos 3 12 Muttern FTN 30 AR", "3", 12, "Muttern FTN 30 AR"],
  ["0010 5 St KGT 16x5", "10", 5, "KGT 16x5"],
  ["10 5 KGT 16x5", "10", 5, "KGT 16x5"],
  ["2 1605 ball screws", undefined, 2, "1605 ball screws"],
  ["1605 ball screw, 800 mm", undefined, undefined, "1605 ball screw, 800 mm"],
  ["1605 ball screw, 2 pcs", undefined, 2, "1605 ball screw"],
  ["1.2 vis à billes 20x5, qté 6", "1.2", 6, "vis à billes 20x5"],
  ["1.5 m Tr20x4", undefined, 1, "1.5 m Tr20x4"],
  ["6 m Tr20x4", undefined, 6, "Tr20x4"],
  ["Pos. 8: dazu passend 12 Loslager BF12", "8", 12, "Loslager BF12"],
  ["100590 Schmiernippel 200 Stk", undefined, 200, "100590 Schmiernippel"],
  ["N. 4 viti trapezie TR 24x5", undefined, 4, "viti trapezie TR 24x5"],
  ["chiocciola FTN 30 AR pz. 12", undefined, 12, "chiocciola FTN 30 AR"],
  ["deux écrous FTN 30 AR", undefined, 2, "écrous FTN 30 AR"],
  ["two start Acme 3/8-8", undefined, undefined, "two start Acme 3/8-8"],
  ["> 6 off Tr16x4", undefined, 6, "Tr16x4"],
  ["SGS 10/50\t350 mm\t10", undefined, 10, "SGS 10/50 350 mm"],
])("%j has the position %s and the quantity %s", (line, ...expected) => {
  expect(counted(line)).toEqual([expected]);
});

test.each(["SGS 10/50 Stk", "Tr20x4, 10 bis 20 Stück", "5 pcs Tr20x4 now, 20 pcs later", "2,5 Stk Tr20x4"])(
  "no quantity is picked from %j",
  (line) => expect(splitInquiry(line)[0].quantity).toBeUndefined(),
);

test("bare numbers are positions where they count on evenly, and else quantities", () => {
  expect(
    counted("10 Tr20x4\n20 Tr24x5\n30 Tr30x6").map(([position, quantity]) => [position, quantity]),
  ).toEqual([
    ["10", undefined],
    ["20", undefined],
    ["30", undefined],
  ]);
  expect(counted("10 Tr20x4\n4 Tr24x5\n30 Tr30x6").map(([, quantity]) => quantity)).toEqual([10, 4, 30]);
});

test("a table is read by its header, and says which cells it did not use", () => {
  const table =
    "Pos.;Material;Bezeichnung;Länge [m];Menge;ME;Zielpreis\n10;400123;Tr20x4;1,5;4,00;Stk;12.50\n20;;Tr24x5;;6;m;";
  expect(splitInquiry(table)).toMatchObject([
    { isFrame: true },
    { position: "10", quantity: 4, text: "Tr20x4, L=1,5 m", unread: ["Material 400123", "Zielpreis 12.50"] },
    { quantity: 6, inMetres: true, text: "Tr24x5" },
  ]);
});

test("commas part cells only under a header, and not within quotes", () => {
  const [, plain, quoted, spilled] = splitInquiry(
    'Item,Length,Qty\nSpeedy 10/50,350,10\n"Tr20x4, left",500,2\nTr20x4,350,5,2',
  );
  expect([plain, quoted]).toMatchObject([
    { text: "Speedy 10/50, L=350 mm", quantity: 10 },
    { text: "Tr20x4, left, L=500 mm", quantity: 2 },
  ]);
  expect(spilled.doubt).toMatch(/more cells/);
});

test("a space within a quantity groups thousands, or is named as doubtful", () => {
  expect(splitInquiry('Qty\tItem\n1 500\t"Washer\n8 mm"')[1]).toMatchObject({
    quantity: 1500,
    text: "Washer 8 mm",
  });
  expect(splitInquiry("1\u202f500 pcs washer\n1 500 pcs washer")).toMatchObject([
    { quantity: 1500 },
    { quantity: 500, assumptions: [expect.stringMatching(/thousands/)] },
  ]);
});

const PRICES = { list: readPriceList(PRICE_LIST) } as any;
const outcomes = (text, prices = PRICES) =>
  readInquiry(text, prices?.list).map((entry) => outcomeOf(entry, prices));
const problemsOf = ({ problems }) => problems.map(({ text }) => text).join(" ");

test("the sample mail becomes its twelve lines under two headings", () => {
  const all = outcomes(INQUIRY);
  expect(
    all.flatMap(({ line }) => (line ? [[line.position, line.quantity, line.code, line.description]] : [])),
  ).toEqual([
    [undefined, undefined, undefined, "Dosierkopf"],
    [1, 10, "SGS 10/50 SFM RH 350 G9 O G", undefined],
    [2, 4, expect.stringMatching(/^KGT 16x5 FGR RH 1 [SN] 600 G9 A E M$/), undefined],
    [3, 6, "RGS 10x3 LH 250 G9 O G", undefined],
    [undefined, undefined, undefined, "Portal"],
    [4, 2, "R20-5 L=750 + R20-5T4-FSI", undefined],
    [5, 3, "R25-5T4-FSI", undefined],
    [6, 2, "SFU1605-4 L=1200", undefined],
    [7, 5, "Tr24x5 LH 2000", undefined],
    [8, 8, "FTN 30 AR", undefined],
    [9, 2, "BK12", "Festlager BK12"],
    [10, 2, undefined, "Kupplung 8 auf 10 mm, spielfrei"],
    [11, 1000, "Scheibe 8", undefined],
    [12, 1, "Fracht", undefined],
  ]);
  expect(all.filter(({ problems }) => problems.length > 0).map(({ line }) => line.position)).toEqual([10]);
  expect(guessLanguage(INQUIRY)).toBe("de");
});

test.each([
  ["2 pcs SGS 18/100 SFM RH 350 G9 E M", "SGS 18/100 SFM RH 350 G9 E M"],
  ["2 Stk Spindel SGS 18/100 SFM RH 350 G9 E M gemäss Zeichnung", "SGS 18/100 SFM RH 350 G9 E M"],
  ["2 Stk Spindel SGS 18/100 RH 350 G9 E G, eilt", "SGS 18/100 RH 350 G9 E G"],
  ["2 Speedy 10/50, 400 mm, with bronze nut", "SGS 10/50 SBM RH 400 G9 O G"],
  ["2 Speedy 10/50, 400 mm, ends not machined", "SGS 10/50 SFM RH 400 G9 O G"],
  ["2 Speedy 10/50, 400 mm, unbearbeitet", "SGS 10/50 SFM RH 400 G9 O G"],
  ["2 nuts for Speedy 10/50", "SGS 10/50 SFM RH G"],
  ["2 vis Rondo 10x3, longueur 300, sans écrou, extrémités usinées", "RGS 10x3 RH 300 G9 E G"],
  ["n. 2 viti trapezie TR 30x6 L=2000 con chiocciola FTN", "Tr30x6 RH 2000 + FTN"],
  ["2 x SFU1605 L=800, ends machined to drawing", "SFU1605-4 L=800 (ends E)"],
  ["2 x SFU1605 L=800, ends to drawing", "SFU1605-4 L=800 (ends E)"],
  ["2 x SFU1605-4 L=800 (ends E), urgent", "SFU1605-4 L=800 (ends E)"],
  ["2 x SFU1605 L=800 without end machining", "SFU1605-4 L=800"],
  ["2 Tr24x5 x 1000, Enden nach Zeichnung bearbeitet", "Tr24x5 RH 1000 (ends E)"],
  ["2 x R16-5-0750", "R16-5 L=750"],
  ["2 x R25-5T4-FSI", "R25-5T4-FSI"],
  ["2 x SFU1605 nut", "SFU1605-4 nut"],
  ["2 x DFU2005 1000mm", "DFU2005-4 L=1000"],
  ["Tr 24x5 left-hand, 2 x 1.5 m", "Tr24x5 LH 1500"],
  ["Speedy 10/50 L=35 cm x 2", "SGS 10/50 SFM RH 350 G9 O G"],
  ["vis Tr24x5 lg 1 250 mm, qté : 2", "Tr24x5 RH 1250"],
  ["2 vis Tr24x5 1m50", "Tr24x5 RH 1500"],
  ["vite Tr 24x5 sx mt. 1,5 pz 2", "Tr24x5 LH 1500"],
  ['vis Acme 1"-5 à gauche, 48 pouces, 2 pces', "1-5 Acme LH L=1219.2"],
  ["2 Stk Tr24x5 li. 500 lang", "Tr24x5 LH 500"],
  ["2 pcs Tr24x5 L, 500 mm", "Tr24x5 LH 500"],
  ["2 pcs Tr24x5 L 500", "Tr24x5 RH 500"],
  ["2 Tr24x5 500 mm, not left hand", "Tr24x5 RH 500"],
  ["1 paire de paliers BK12", "BK12"],
  ["a pair of nuts FTN 30 AR", "FTN 30 AR"],
  ["2 x 60012", "60012"],
])("%j is two of %s", (text, code) => {
  expect(outcomes(text)[0].line).toMatchObject({ quantity: 2, code });
});

test("what a line leaves open is named as assumed, and what it says is not", () => {
  const [loose, full] = outcomes("2 Speedy 10/50 x 350\n2 SGS 10/50 SFM RH 350 G9 O G");
  expect(loose.assumed.join()).toMatch(/with its nut.*right-hand.*SFM.*G9.*not machined/);
  expect(full.assumed).toEqual([]);
  expect(loose.priceTexts).toEqual(["35.70"]);
  expect(outcomes("2 Acme 1/2-10, 500 mm")[0].assumed).toContain("with its nut");
});

test("of the makers that have a size, the one in the price list is proposed", () => {
  const list = readPriceList([
    ["item", "unit", "price"],
    ["R20-5", "m", 70],
    ["R20-5T4-FSI", "piece", 88],
  ]);
  const [{ line, assumed }] = outcomes("2 Kugelgewindetriebe 20x5, 750 lang, mit Mutter", { list });
  expect([line.code, assumed[0]]).toEqual([
    "R20-5 L=750 + R20-5T4-FSI",
    expect.stringMatching(/maker and series/),
  ]);
});

test.each([
  ["2 Speedy 10/50", /length/],
  ["Speedy 10/50 x 350", /quantity/],
  ["2 x R20-5T4-FSI links, 750 mm", /left-hand/],
  ["vis Tr16x4, 2 m", /quantity/],
  ["2 x SGS 8/12 SFM LH 500 G9 O G", /left-hand/],
  ["2 x BSS2520-800", /catalog has no BSS2520/],
  ["2 x SFU1605 or SFU2005, 800 mm", /more than one screw/],
  ["2 x Festlager BK15 für SFU2005", /price/],
])("%j says what is missing", (text, cause) => {
  expect(problemsOf(outcomes(text)[0])).toMatch(cause);
});

test.each([
  ["2 x SFU1605 nut, machined", /machined ends/],
  ["2 x KGT 16x5 FGR 600 mm C5", /class C5/],
  ["2 x KGT 16x5 FGR 600 mm spielfrei", /^no backlash$/],
  ["2 x Speedy 10/50 x 350, no backlash", /^no backlash$/],
  ["2 x SFU1605 L=800, BK12/BF12", /^a support unit$/],
  ["2 Speedy 10/50 x 350 mit 2 Muttern", /second nut/],
  ["2 Speedy 10/50 x 350, schwarz eloxiert", /^a coating$/],
])("%j names what the order code leaves out, and its line carries the customer's words", (text, words) => {
  const [{ problems, line }] = outcomes(text);
  expect(/^The price does not include (.*)\.$/.exec(problems.at(-1)!.text)![1]).toMatch(words);
  expect(line.wishes).toBe(text.replace(/^2 (x )?/, ""));
});

test("a table's hand may be a letter, its Item column its positions, and its total is no line", () => {
  const table = [
    "Item|Description|Hand|Length (m)|Qty",
    "10|Tr24x5|L|1,5|4",
    "20|Tr24x5|R|0.5|1'200",
    "|Total|||1204",
  ];
  expect(outcomes(table.join("\n").replaceAll("|", "\t")).flatMap(({ line }) => line ?? [])).toEqual([
    { position: 10, code: "Tr24x5 LH 1500", quantity: 4 },
    { position: 20, code: "Tr24x5 RH 500", quantity: 1200 },
  ]);
});

test.each([
  "Left-hand:\n2 Tr24x5 500 mm",
  "2 Tr24x5 500 mm\nAlle mit Linksgewinde.",
  "2 Tr24x5 500 mm\n800 mm",
])("in %j the words about another line stay in view", (text) =>
  expect(outcomes(text).map(problemsOf)).toContainEqual(expect.stringMatching(/not applied/)),
);

test("a signature is no line, but the items under a forwarding note are", () => {
  const kinds = (text) => readInquiry(text, undefined).map(({ kind }) => kind);
  expect(kinds("2 Tr24x5 500 mm\nKind regards\n12 Mill Lane")).toEqual(["part", "skipped", "skipped"]);
  expect(kinds("Regards\n3 couplings\n2 Tr24x5 500 mm")).toEqual(["skipped", "free", "part"]);
});

test.each([
  ["2 Stk SFU1605 L=1.200 mm mit Doppelmutter", ["Doppelmutter"]],
  ["2 Stk SFU1605 L=800 mit Ersatzmutter", ["Ersatzmutter"]],
  ["2 Stk Tr20x4 L=800 mit Kunststoffmutter", ["Kunststoffmutter"]],
  ["2 Stk DFU1605 L=800 mit Doppelmutter", []],
  ["2 Stk SFU1605 L=800 mit Einzelmutter", []],
])("of %p the order code lacks %j", (line, lacking) => {
  expect(readInquiry(line, undefined)[0].proposal.unread).toEqual(lacking);
});

test.each(["Alle Spindeln bitte brüniert.", "Kind regards\nPS: all with a certificate"])(
  "the work that %p asks for below the items is not left out",
  (closing) => {
    const entries = readInquiry(`2 Stk SFU1605 L=800\n${closing}`, undefined);
    expect(entries.at(-1)).toMatchObject({ kind: "remark", isForOthers: true });
  },
);
