import { ScrewSheetError } from "../../src/errors";
import { call, column, expectRefusal, spill } from "../support/call";

const REF = new ScrewSheetError("#REF!", "");

test("a column against a row gives a grid", () => {
  expect(spill("BALLSCREW.L10", column(12000, 6000), [[1000, 2000]])).toEqual([
    [1728e6, 216e6],
    [216e6, 27e6],
  ]);
});

test("equal shapes pair up, and a column repeats across them", () => {
  const leads = [
    [1, 2],
    [3, 4],
  ];
  expect(
    spill("SCREW.SPEED", leads, [
      [60, 120],
      [180, 240],
    ]),
  ).toEqual([
    [1, 4],
    [9, 16],
  ]);
  expect(spill("SCREW.SPEED", leads, column(60, 600))).toEqual([
    [1, 2],
    [30, 40],
  ]);
});

test("other shapes are an error that gives both", () => {
  expectRefusal(call("SCREW.RPM", column(1, 2, 3), column(1, 2)), "#VALUE!", "lead is 3×1", "speed is 2×1");
});

test("a bad row fails alone, a blank row stays blank, and a half-blank row is an error", () => {
  const rows = spill(
    "BALLSCREW.L10",
    column(12000, "nonsense", null, 12000, " ", "KGT 16x5 FGR"),
    column(2000, 2000, null, null, "", 1000),
  ).flat();
  expect([rows[0], rows[2], rows[4], rows[5]]).toEqual([216e6, "", "", 1728e6]);
  expectRefusal(rows[1], "#VALUE!", 'rating is "nonsense"');
  expectRefusal(rows[3], "#VALUE!", "load is blank");
});

test("either side of a grid may be longer than its data", () => {
  expect(spill("CATALOG.GET", column("RGS 10x3", null), [["lead", "C0", null]])).toEqual([
    [3, 1200, ""],
    ["", "", ""],
  ]);
});

test("a blank optional cell takes the default", () => {
  expect(spill("BALLSCREW.L10", 12000, 1000, column(2, null))).toEqual(column(216e6, 1728e6));
});

test("an error passed in comes out, even beside another fault", () => {
  expect(call("BALLSCREW.L10", "nonsense", REF)).toBe(REF);
  expect(spill("BALLSCREW.L10", column(REF, 12000), 2000)).toEqual(column(REF, 216e6));
  expect(call("BALLSCREW.NM", column(1, REF), column(1, 1))).toBe(REF);
  expect(call("SCREW.BEST", 1, 1, 1, 1, [["life", REF]])).toBe(REF);
});

test("parts that a name leaves open are compared row by row", () => {
  const [same, differs] = spill("CATALOG.GET", "KGT 16x5 FGR", column("Cdyn", "nut_length")).flat();
  expect(same).toBe(12000);
  expectRefusal(differs, "#N/A", "KGT 16x5 FGR RH 1 N", "KGT 16x5 FGR RH 1 S");
});

test("a table function takes no range for a value", () => {
  expectRefusal(call("CATALOG.SEARCH", column("16x5", "20x5")), "#VALUE!", "query is 2×1");
});

describe("oversized input is refused before it is read", () => {
  /** A column that fails the test where any row but the first is touched. */
  const untouchable = (length) =>
    new Proxy([[1]], {
      get(target, key) {
        if (key === "length") return length;
        if (key === "0") return target[0];
        throw new Error("The range was read");
      },
    });

  test.each([
    [["SCREW.RPM", untouchable(2001), [Array(1000).fill(1)]], "at most 2000000"],
    [["SCREW.BEST", untouchable(100_001), 1, 1, 1], "at most 100000"],
    [["SCREW.BEST", 1, 1, 1, 1, undefined, untouchable(2_000_001)], "own_parts has 2000001 cells"],
    [["SCREW.RPM", "5".repeat(1001), 1], "1001 characters"],
    [["SCREW.BEST", 1, 1, 1, 1, "life=1;".repeat(200)], "1400 characters"],
  ])("case %#", ([name, ...args], mention) => expectRefusal(call(name, ...args), "#VALUE!", mention));
});

test("a spill gives up over too many errors, names or texts, and says so", () => {
  const rows = (count, cell) => Array.from({ length: count }, (_, row) => [cell(row)]);
  expectRefusal(
    call(
      "SCREW.RPM",
      5,
      rows(100_001, (row) => -1 - row),
    ),
    "#VALUE!",
    "Over 100000 results",
    "speed is -1",
  );
  expectRefusal(
    call(
      "SCREW.RPM",
      rows(20_001, (row) => `Tr30x6 ${row + 1}`),
      1,
    ),
    "#VALUE!",
    "over 20000 different names",
  );
  expectRefusal(
    call(
      "SCREW.RPM",
      5,
      rows(300_001, (row) => `${row + 1} mm/min`),
    ),
    "#VALUE!",
    "over 300000 texts",
  );
});
