import { readName } from "../../src";
import { call, column, expectNear, expectRefusal, records, spill } from "../support/call";

const _ = undefined;
const INCH = 25.4;

function expectRead(text, nominalMm, leadMm, lengthMm) {
  const near = (value) => (value === undefined ? undefined : expect.closeTo(value, 3));
  const name = readName(text);
  expect([name.nominalMm, name.leadMm, name.lengthMm]).toEqual([nominalMm, leadMm, lengthMm].map(near));
  const again = readName(name.name);
  expect([again.nominalMm, again.leadMm, again.hand]).toEqual([near(nominalMm), near(leadMm), name.hand]);
  if (leadMm) expectNear(call("SCREW.RPM", text, 100), 6000 / leadMm, 1e-6);
  else expectRefusal(call("SCREW.RPM", text, 100), "#N/A", "needs its lead");
}

describe("a line gives its diameter, lead and length", () => {
  test.each<any[]>([
    ["SFU2005", 20, 5],
    ["sfu 1610 C7 650mm", 16, 10, 650],
    ["RM2010 - L900", 20, 10, 900],
    ["2005", 20, 5],
    ["0802", 8, 2],
    ["DFU2005", 20, 5],
    ["SFK08025", 8, 2.5],
    ["SFU1605-1220mm", 16, 5, 1220],
    ["SFU1605 1,000mm", 16, 5, 1000],
    ["2xSFU1204x1.2m", 12, 4, 1200],
    ["4 x 1605 ballscrews, 300 mm stroke", 16, 5],
    ["X axis ballscrew 1610, with BK12/BF12", 16, 10],
    ["SFU1605 screw 900mm BK12 end support + 6.35x10 coupler", 16, 5, 900],
    ["HGR20 rail 600 mm + ball screw 2010-700", 20, 10, 700],
    ["Kugelgewindespindel 20x5, 750 lang", 20, 5, 750],
    ["Kugelumlaufspindel Durchmesser 25 Steigung 10", 25, 10],
    ["KGT 50x10 links, 1500 lg", 50, 10, 1500],
    ["vis à billes Ø20 pas 10", 20, 10],
    ["vite a ricircolo di sfere 20x5 lunga 800", 20, 5, 800],
    ["SFU1204, 4 mm lead, 200-line dial", 12, 4],
    ["ballscrew, 5mm pitch", _, 5],
    ["5/8 x .200 ball screw", 0.625 * INCH, 0.2 * INCH],
    ["THK BNK1205", 12, 5],
    ["THK BTK1605-2.6ZZ+500LC7T", 16, 5, 500],
    ["BSS2010-800", 20, 10, 800],
    ["HIWIN R20-5T4-FSI", 20, 5],
    ["R25-10B1-FSW-500-650-0.018", 25, 10, 650],
    ["NSK W1503FA-3P-C5Z10", 15, 10],
    ["DST-LS-14X25", 14, 25],
    ["Speedy 10/50 x 350", 10, 50, 350],
    ["Pos. 3: KGT 16x5 FGR RH 1 S 350 G7 A E M, 4 Stück", 16, 5, 350],
    ["T8x4", 8, 4],
    ["Tr8*8 4 starts 300mm", 8, 8, 300],
    ["Tr8x1", 8, 1],
    ["Tr10x10", 10, 10],
    ["Tr20x4-7e nach DIN 103", 20, 4],
    ["vite trapezia TR 24x5 sinistra L=2000", 24, 5, 2000],
    ["Tr 12x6 zweigängig, 1,5 m", 12, 6, 1500],
    ["T8 passo 2, 4 principi", 8, 8],
    ["T8 passo 8, 4 principi", 8, 8],
    ["lead screw 8mm pitch 2mm lead 4mm length 400mm", 8, 4, 400],
    ["lead screw 2mm pitch 8mm lead 300mm", _, 8, 300],
    ["NEMA 17 with 300mm Tr8x8 lead screw", 8, 8, 300],
    ["M8x1.25 lead screw", 8, 1.25],
    ["3/4-6 Acme", 0.75 * INCH, INCH / 6],
    ['Acme rod 3/8"-8, 2 start, 4 ft', 0.375 * INCH, INCH / 4, 48 * INCH],
    ['½" Acme, 10 TPI, five start', INCH / 2, INCH / 2],
    ["11/4-5 Acme", 1.25 * INCH, INCH / 5],
    ["13 tpi", _, INCH / 13],
    ["square thread 25x5", 25, 5],
    ["ball screw, pitch 10 x 500", _, 10, 500],
    ["vite a ricircolo di sfere 25passo5", 25, 5],
    ["vis T8 pas de 4 mm, micro-pas 32", 8, 4],
    ["Tr 30x6 (d3 = 23 mm)", 30, 6],
    ["Rexroth 1502-010-65", 16, 5],
    ["Mutter R1502-010-65", 16, 5],
    // A stroke, a price and another thing's size are not the screw's.
    ...["420 mm of travel", "corsa utile 420 mm", "Hub ca. 420 mm"].map((stroke) => [
      `SFU2005, ${stroke}`,
      20,
      5,
    ]),
    ...["¥1200", "1200 ₹", "120 $", "120 zł", "6040 CNC"].map((figure) => [`SFU1605 ${figure}`, 16, 5]),
    ["30 mm steel shafts and 12 mm ballscrews", 12],
    ["Säule 60x60 mit Trapezspindel Tr16x4", 16, 4],
    ["SFU1204 with flange nut 400mm", 12, 4, 400],
    ["Tr20x4 1.500 mm", 20, 4, 1500],
    ["vis à billes 16x5 longueur 1 200 mm", 16, 5, 1200],
    ["SFU1605 1 000 mm", 16, 5, 1000],
    ["SFU1605 1 200 mm", 16, 5],
    ["SFU1605-4 200 mm", 16, 5, 200],
    ["TR12 stainless 500mm", 12, _, 500],
    ["R16-5 Spindel C7", 16, 5],
    // Nothing here tells the lead.
    ["T8", 8],
    ["T8x300", 8, _, 300],
    ["T8x2x8", 8],
    ["T8 lead screw, 2mm pitch", 8],
    ["4x 8mm lead screw", 8],
    ['1/2" x 36" Acme rod', INCH / 2, _, 36 * INCH],
    ["Acme 1/2-10, eight starts", INCH / 2],
    ["multi-start Acme 1/2-10", INCH / 2],
  ])("%s", (text, ...[nominalMm, leadMm, lengthMm]) => expectRead(text, nominalMm, leadMm, lengthMm));
});

test.each([
  ...["M5x20", "M5x20 bolts", "wood screw 4x20", "vite M8x30", '1/4-20 x 1" screw'],
  ...["2020", "2020 extrusion 500mm", "20x20 500mm", "Square tube 20x2", "big 20x4 display", "LCD 1602"],
  ...["6001 bearing", "Bearing 1204", "608ZZ 8x22x7", "NEMA 17", "HIWIN MGN12H 400mm", "GT2 belt 2mm pitch"],
  ...["3205ZZ", "6305", "SKF 3205", "6308 C3", "Misumi 20x20", "DFR0602", "400 x 400 x 95 mm"],
  ...["Torx T8", "T5 belt", "T8 LED tube 1200mm", "built in 2010", "2005-03-12"],
  ...[
    "SFU1605 nut housing",
    "SFU1204 nut block",
    "BK12/BF12 for SFU1605",
    "coupler 5x8 for T8x8",
    "Festlager für KGT 16x5",
  ],
  ...["5x8mm lead screw coupling", "Trapezgewindebohrer Tr12x3", "Spindel 2.2kW 80x200"],
  ...[
    "R12-5 resistor",
    "TR10 transistor",
    "RM 2005 terminal",
    "BLK 2020 extrusion 500mm",
    "Tr10x4(P2) Acme tap",
  ],
  ...["carrello a ricircolo di sfere 20x40", "Kugelumlaufwagen 15x34", "vis sans fin module 1 Ø16"],
])("%s is no screw", (text) => {
  expect(() => readName(text)).toThrow(/no screw/);
});

test.each([
  ["SFU1605 or SFU2010", "more than one screw"],
  ["SFU1605 + SFS1605", "more than one screw"],
  ["1605, 2005", "more than one screw"],
  ["SFU1605/10", "more than one screw"],
  ["ball screw SFU1204 or T8 lead screw", "more than one screw"],
  ["T8 lead 2/4/8 mm", "more than one screw"],
  ["Tr8x2 (4 starts)", "4 starts"],
  ["Tr12x3 2-start", "2 starts"],
  ["Tr8x8 single start", "one start"],
  ["Tr8x2, 8 mm lead", "two leads, 2 and 8"],
  ["1/2-10 Acme, 8 tpi", "two pitches"],
  ["SFU1605, 12 mm diameter", "two diameters"],
  ["Tr16x4 links RH", "two hands"],
  ["trapezoidal SFU1605", "two kinds"],
  ["R1512 010 13", "our edition of Bosch Rexroth"],
])("%s is refused", (text, cause) => expectRefusal(call("SCREW.RPM", text, 100), "#N/A", cause));

test.each([
  ["ballscrew 1605, Y left", "SFU1605-4"],
  ["Mutter R16-5T3-FSI", "R16-5T3-FSI"],
  ["HIWIN Mutter R16-5T3-FSI", "HIWIN R16-5T3-FSI"],
  ["THK Spindel BLK 2020-3.6, geschliffen", "THK BLK 2020-3.6 ground"],
  ["WMH shaft R16-5-1000, 2 off", "R16-5-1000"],
  ["vis trapézoïdale 14x4 pas à gauche", "Tr14x4 LH"],
  ["8mm Acme lead screw, 8 mm lead", "Tr8x8(P2)"],
  ["Stub Acme 1-5, left hand", "1-5 Stub Acme LH"],
  // Another's screw of the same size has other ratings.
  ["Isel KGT 16x5", "ball screw 16x5"],
  ["NSK ball screw 1605", "ball screw 16x5"],
  ["Kugelgewindetrieb 12x4", "ball screw 12x4"],
])("%s is %s", (text, name) => expect(call("ORDER.PARSE", text, "part")).toBe(name));

test("ratings come from the row that the name means", () => {
  const ratings = spill("CATALOG.GET", column("SFU1605", "R16-5T3-FSI", "HIWIN R16-5T3-FSI"), "dynamic_N");
  expect(ratings.flat()).toEqual([7649, 8826, 7310]);
});

describe("a function asks only for what its result needs", () => {
  test.each([
    [["SCREW.TORQUE", "Tr10x10", 100, 0.5], 1 / Math.PI],
    [["SCREW.ANGLE", "BSS2520"], (Math.atan(0.8 / Math.PI) * 180) / Math.PI],
    [["SCREW.INERTIA", "BSS2010", 1000], (7850 * Math.PI * 0.02 ** 4) / 32],
    [["CATALOG.GET", "lead screw, 8 mm lead", "lead_mm"], 8],
    [["CATALOG.GET", "T8", "nominal_mm"], 8],
    [["SCREW.NPER", "KGT 16x5", 1150, "BK + BF"], (190e6 * 13 * 0.8) / 1150 ** 2],
  ])("%j", ([name, ...args], expected) => expectNear(call(name, ...args), expected));

  test.each([
    [["SCREW.NPER", "BSS2520", 800, "fixed-supported"], /root.*25.20.*CATALOG.SIMILAR/],
    [["SCREW.NPER", "13 tpi", 800, "fixed-supported"], /root.*needs its diameter/],
    [["SCREW.ANGLE", "Tr10x10"], /needs its pitch/],
    [["SCREW.TORQUE", "1/2-10 lead screw", 100], /kind of thread/],
    [["BALLSCREW.L10", "RM2010", 100], /dynamic rating.*SFU/],
    [["SCREW.CHECK", "BSS2520", 100, 10, 500, 2], /only a size/],
    [["CATALOG.SIMILAR", "T8"], /^(?!.*SIMILAR).*needs its lead/],
  ])("%j says what it lacks", ([name, ...args], cause) => expectRefusal(call(name, ...args), "#N/A", cause));

  test("a size of the wrong kind, or with another lead, is bad input", () => {
    expectRefusal(call("TRAP.VST", "BSS2520", 10), "#VALUE!", "is a ball screw");
    expectRefusal(call("BALLSCREW.L10", "T8 lead screw", 10), "#VALUE!", "takes a ball screw");
    expectRefusal(call("SCREW.ANGLE", "BSS2520", 5), "#VALUE!", "a lead of 20 mm");
  });
});

test("each of Rexroth's part numbers names its row", () => {
  const rows = records("CATALOG.TABLE", "rexroth", "part, part_number");
  const numbers = column(...rows.map(({ part_number }) => part_number.replaceAll(" ", "-")));
  expect(spill("CATALOG.GET", numbers, "part").flat()).toEqual(rows.map(({ part }) => part));
});

test("an SFU with other turns has the listed one's shaft, and no ratings", () => {
  expect(call("CATALOG.GET", "SFU1605-3", "root_mm")).toBeCloseTo(16 - 3.175);
  expect(call("ORDER.PARSE", "SFU1610-4 500", "part")).toBe("SFU1610-4");
  expectRefusal(call("BALLSCREW.L10", "SFU1605-3", 100), "#N/A", "No dynamic rating");
});

test("a text that begins with a number is not told off for its unit, unless it has one", () => {
  expectRefusal(call("SCREW.RPM", "2020 extrusion 500mm", 100), "#VALUE!", "must be a number or a part");
  expectRefusal(call("SCREW.RPM", "5 mmm", 100), "#VALUE!", "not a known unit");
});

test("one formula reads 400,000 characters of free text, and exact names beyond them", () => {
  const lines = Array.from({ length: 1601 }, (_, row) => `SFU1605 L=${1000 + row} `.padEnd(250, "z"));
  const rows = column(...lines, lines[0], "KGT 16x5");
  for (const results of [spill("SCREW.RPM", rows, 100), spill("SCREW.RPM", rows, 100)]) {
    const [last, over, ...after] = results.flat().slice(1599);
    expect([last, ...after]).toEqual([1200, 1200, 1200]);
    expectRefusal(over, "#VALUE!", "400000 characters");
  }
  expectRefusal(spill("CATALOG.IDENTIFY", rows)[1600][0], "#VALUE!", "Use smaller ranges");
  expect(call("SCREW.RPM", lines[1600], 100)).toBe(1200);
});

test("a lead, root or diameter above 500 mm is a trade size, or refused", () => {
  expectNear(call("SCREW.TORQUE", 1204, 70, 0.9), 0.04951, 1e-4);
  expect(spill("SCREW.RPM", column(1605, 802, 500), 100).flat()).toEqual([1200, 3000, 12]);
  expect(call("SCREW.NPER", 1605, 800, 2)).toBe(call("SCREW.NPER", "SFU1605", 800, 2));
  for (const cell of [501, 1000, "1250", 2020, "1605 mm"])
    expectRefusal(call("SCREW.RPM", cell, 100), "#VALUE!", "at most 500 mm");
  expectNear(call("BALLSCREW.L10", 1605, 1605), 1e6);
});

test("what is assumed or passed over is told", () => {
  const assumedOf = (text) => call("CATALOG.GET", text, "assumed");
  expect(assumedOf("T8x8")).toMatch("pitch 2 mm");
  expect(assumedOf("Tr12 pitch 3 mm")).toMatch("one start");
  expect(call("ORDER.PARSE", "Tr16x4 hardened, 300 mm stroke", "unread")).toBe("HARDENED 300 MM");
  expect(call("ORDER.PARSE", "ball screw 25x5 repair")).toBe("ball screw 25x5 repair");
  expect(call("ORDER.PARSE", "sfu 1610 C7 650mm")).toBe("SFU1610-3, right-hand, 650 mm long, class C7");
  expect(call("ORDER.PARSE", "SFU1605 1,000mm", "length_mm")).toBe(1000);
  expectRefusal(call("ORDER.CHECK", "1605, 2005"), "#N/A", "not an order code");
  expect(call("ORDER.PARSE", "Speedy 10/50 x 350", "length_mm")).toBe(350);
});

test("a line is searched for and replaced by its kind and size", () => {
  const sizes = (rows) => new Set(rows.map((row) => `${row.nominal_mm}x${row.lead_mm}`));
  expect(sizes(records("CATALOG.SEARCH", "T8 lead screw"))).toEqual(new Set(["8x2", "8x4", "8x8"]));
  expect(sizes(records("CATALOG.SEARCH", "BSS2520-800"))).toEqual(new Set(["25x20"]));
  expect(sizes(records("CATALOG.SIMILAR", "vis à billes Ø20 pas 10", 5))).toEqual(new Set(["20x10"]));
  expect(records("CATALOG.SEARCH", "ball screw 16x5", 200).map(({ hand }) => hand)).toContain("LH");
  expect(records("CATALOG.SIMILAR", "Tr10x10", 1)[0].nominal_mm).toBe(10);
});
