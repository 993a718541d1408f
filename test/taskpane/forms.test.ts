import { findPart } from "../../src";
import { FUNCTIONS } from "../../functions";
import { exampleFormula, callText } from "../../functions/formula-text";
import { applyFilters, sortParts } from "../../taskpane/catalog/search/filters";
import { searchParts } from "../../src/catalog/search";
import { lengthCurve, loadCurve } from "../../taskpane/charts/curves";
import { entryText, readEntry } from "../../taskpane/functions/entry";
import { searchFunctions } from "../../taskpane/functions/search";
import { call, expectNear } from "../support/call";

describe("the Catalog filters", () => {
  const names = (filters, query = "") =>
    applyFilters(searchParts(query), filters).parts.map(({ part }) => part);

  test("combine, and take units", () => {
    expect(
      names({
        maker: "WMH Herion",
        nut: "flange",
        diameterFrom: "2 cm",
        diameterTo: "25",
        leadTo: "5",
        dynamicFrom: "12 kN",
      }),
    ).toEqual(["R20-5T4-FSI", "R25-5T4-FSI"]);
    expect(names({ diameterFrom: '1/4"', diameterTo: "1/4 in", staticFrom: "850" })).toEqual([
      "SGS 6.35/6.35",
    ]);
    expect(names({ hand: "LH" }, "Tr30x6")).toEqual(["Tr30x6 LH"]);
  });

  test("let nothing through while one is wrong", () => {
    expect(applyFilters(searchParts(""), { leadFrom: "5 kN" })).toEqual({
      parts: [],
      errors: { leadFrom: expect.stringContaining("Lead from") },
    });
  });

  test("sorting puts missing values last both ways", () => {
    const parts = ["RGS 16x5", "R16-5T3-FSI", "KGT 16x5 FBI"].map((name) => findPart(name));
    const ratings = (descending) =>
      sortParts(parts, { field: "dynamic_N", descending }).map(({ dynamic_N }) => dynamic_N);
    expect([ratings(false), ratings(true)]).toEqual([
      [8826, 9700, undefined],
      [9700, 8826, undefined],
    ]);
  });
});

describe("the limit curves", () => {
  const loadCase = { loadN: 500, speedMmS: 100, spanMm: 200, mounting: "fixed-fixed" } as const;

  test("a Speedy's load curve is its permissible load, and ends where the maker's data end", () => {
    const { points } = loadCurve(findPart("SGS 10/50"), loadCase, { stress_limit: 400 });
    for (const [speed, load] of points.slice(0, -1))
      expectNear(load, call("SPEEDY.FPER", "10/50", speed), 0.002);
    expectNear(points.at(-1)![0], 2.5e6 / (600 * Math.PI), 0.002);
  });

  test("the length curves are the worksheet's whirling and buckling limits, up to the combined stress", () => {
    const part = findPart("KGT 16x5 FBI");
    const stressed = 147 / call("SCREW.STRESS", part.root_mm, 1, call("SCREW.TORQUE", part.part, 1));
    for (const [check, name, cap] of [
      ["whirling", "SCREW.NPER", Infinity],
      ["buckling", "SCREW.BUCKLING", stressed],
    ] as const) {
      const { points } = lengthCurve(part, check, loadCase, {});
      expect(points.length).toBeGreaterThan(10);
      for (const [length, limit] of points)
        expectNear(limit, Math.min(cap, call(name, part.part, length, "fixed-fixed")));
    }
  });

  test("a Tr thread's curves end at its flank pressure, and follow Johnson", () => {
    const part = findPart("Tr20x4");
    // A nut of 60 mm has 15 turns on a pitch diameter of 18 mm, with flanks 2 mm deep.
    const { points } = loadCurve(part, loadCase, { pv_limit: 1e6, pressure_limit: 2 });
    expectNear(points[0][1], 2 * Math.PI * 18 * 2 * 15, 0.002);
    const [length, limit] = lengthCurve(part, "buckling", loadCase, {}).points.at(-1)!;
    expectNear(limit, call("SCREW.BUCKLING", part.part, length, "fixed-fixed", 3, 300));
  });

  test("what cannot be checked has no curve", () => {
    expect(loadCurve(findPart("SGS 10/50"), loadCase, { duty: 0.5 }).points).toEqual([]);
  });
});

describe("the Functions tab", () => {
  test.each([
    ["life", "BALLSCREW.LH"],
    ["whirling", "SCREW.NPER"],
    ["speedy.fper", "SPEEDY.FPER"],
    ["bukling", "SCREW.BUCKLING"],
  ])("%s finds %s", (query, name) => {
    expect(
      searchFunctions(query)
        .slice(0, 8)
        .map((found) => found.name),
    ).toContain(name);
  });

  test.each(FUNCTIONS.map((each) => [each.name, each] as const))(
    "the fields of %s start as its example",
    (name, declaration) => {
      const texts = declaration.example.args.map(entryText);
      expect(
        `=${callText(
          name,
          texts.map((text) => readEntry(text).formula),
        )}`,
      ).toBe(exampleFormula(declaration));
    },
  );

  test.each([
    ["2,5", "2.5"],
    ["1,250", '"1,250"'],
    ["2 kN", '"2 kN"'],
    ["G9", '"G9"'],
    ['1/4" x 1"', '"1/4"" x 1"""'],
    ["=a2:b9", "A2:B9"],
    ["=My sheet!$A$2", "'My sheet'!$A$2"],
  ])("%s is written as %s", (typed, formula) => {
    expect(readEntry(typed).formula).toBe(formula);
  });

  test("typed text cannot become a formula of its own", () => {
    expect(() => readEntry("=A1+B1")).toThrow("cell or a range");
    expect(readEntry('x"), NOW(), ("').formula).toBe('"x""), NOW(), ("""');
  });
});
