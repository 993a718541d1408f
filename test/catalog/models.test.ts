import { catalogParts, partsOfFamily } from "../../src";
import { call, expectRefusal, records, spill } from "../support/call";

const FAMILIES = ["hiwin", "rexroth", "thk", "trade"];
const parts: any[] = FAMILIES.flatMap(partsOfFamily);
const get = (name, field = "part") => call("CATALOG.GET", name, field);
/** The names of the rows whose figure lies outside the range. A row without the figure is passed over. */
const outside = (low, high, figure, rows = parts) =>
  rows.filter((row) => figure(row) < low || figure(row) > high).map(({ part }) => part);
const lacking = (field) => parts.filter((part) => part[field] === undefined);

test("the tables have the catalogs' rows, each with a name of its own, a source and an edition", () => {
  expect(FAMILIES.map((family) => partsOfFamily(family).length)).toEqual([312, 238, 463, 116]);
  expect(new Set(catalogParts().map(({ part }) => part)).size).toBe(catalogParts().length);
  expect(parts.filter(({ source }) => !/2017|2006\.02|before 504E|undated/.test(source))).toEqual([]);
  const always = "nominal_mm lead_mm outer_mm dynamic_N static_N nut_length_mm speed_characteristic process";
  expect(always.split(" ").flatMap(lacking)).toEqual([]);
  expect(new Set(lacking("root_mm").map((part) => `${part.process} ${part.nut_type}`))).toEqual(
    new Set(["ground RSI"]),
  );
});

test.each([
  ["the root to the nominal diameter", 0.7, 0.96, (part) => part.root_mm / part.nominal_mm],
  ["the outside to the nominal diameter", 0.85, 1.01, (part) => part.outer_mm / part.nominal_mm],
  ["the root to the outside diameter", 0.7, 0.96, (part) => part.root_mm / part.outer_mm],
  [
    "the thread's depth to its ball",
    0.75,
    1.1,
    (part) => (part.nominal_mm - part.root_mm) / part.ball_diameter_mm,
  ],
  ["the ball to the lead", 0.05, 0.8, (part) => part.ball_diameter_mm / part.lead_mm],
  ["the ball circle to the nominal diameter", 1, 1.1, (part) => part.ball_circle_mm / part.nominal_mm],
  ["the nut to its screw", 1.2, 3, (part) => part.nut_diameter_mm / part.nominal_mm],
  ["the nut's length to the lead", 0.9, 30, (part) => part.nut_length_mm / part.lead_mm],
  ["the static to the dynamic rating", 1.2, 4.5, (part) => part.static_N / part.dynamic_N],
  [
    "the holes to the flange's rim",
    0.6,
    0.97,
    (part) => (part.bolt_circle_mm + (part.bolt_hole_mm ?? 0)) / part.flange_mm,
  ],
  [
    "the holes to the nut's body",
    1.01,
    1.7,
    (part) => (part.bolt_circle_mm - (part.bolt_hole_mm ?? 0)) / part.nut_diameter_mm,
  ],
  ["the longest length to the diameter", 25, 320, (part) => part.max_length_mm / part.nominal_mm],
])("physical sense: %s is from %d to %d", (_, low, high, figure) => {
  expect(parts.filter((part) => Number.isFinite(figure(part))).length).toBeGreaterThan(400);
  expect(outside(low, high, figure)).toEqual([]);
});

test.each([
  ["SFU1605", "SFU1605-4"],
  ["sfu 01605-4", "SFU1605-4"],
  ["SFUR1605T4", "SFU1605-4"],
  ["RM1605", "SFU1605-4"],
  ["1605", "SFU1605-4"],
  ["SFK0825", "SFK082.5"],
  ["SFK08025", "SFK082.5"],
  ["SFH1605", "SFH01605-3.8"],
  ["R16-5T3-FSI", "R16-5T3-FSI"],
  ["HIWIN R16-05T3-FSI", "HIWIN R16-5T3-FSI"],
  ["R16-5T3-FSI HIWIN", "HIWIN R16-5T3-FSI"],
  ["R20-5T3-FSI", "HIWIN R20-5T3-FSI"],
  ["R16-5T3-DEB", "HIWIN R16-05T3-DEB"],
  ["R8-2.5T3-FSI", "HIWIN R8-2.5T3-FSI"],
  ["BLK1616-3.6", "THK BLK 1616-3.6"],
  ["BLK 1616-3.6 ground", "THK BLK 1616-3.6 ground"],
  ["BLK 1616-2.8", "THK BLK 1616-2.8"],
  ["BNF 3210-5", "THK BNF 3210A-5"],
  ["Bosch Rexroth FEM-E-C 16x5", "Rexroth FEM-E-C 16x5Rx3-4"],
  ["R1512 010 22", "Rexroth ZEM-E-S 16x5Rx3-4 R1512 010 22"],
])("%s is %s", (typed, name) => expect(get(typed)).toBe(name));

test.each(["WMH R20-5T3-FSI", "SFU1605 LH", "BTK 1605A-2.6", "BTK 1605-2.6 ground", "THK SFU1605"])(
  "%s is no part",
  (typed) => expectRefusal(get(typed, "dynamic_N"), "#N/A"),
);

test("rows that share a name are answered only where they agree", () => {
  expect(get("HIWIN R25-20K3-FSC", "nut_length_mm")).toBe(80);
  expectRefusal(get("HIWIN R25-20K3-FSC", "dynamic_N"), "#N/A", "ball 3.175", "ball 3.969");
  expect(get("HIWIN R25-20K3-FSC ball 3.969", "dynamic_N")).toBe(17_100);
});

test("the digits of a name give the size", () => {
  const size = (name) => [get(name, "nominal_mm"), get(name, "lead_mm")];
  expect(["WTF 50100-3", "BNF 10020A-5", "SFU10020", "SFK0825", "R08-02.5T2-RSIT"].map(size)).toEqual([
    [50, 100],
    [100, 20],
    [100, 20],
    [8, 2.5],
    [8, 2.5],
  ]);
});

test("a trade screw says what is inferred, and a DFU is rated as its SFU without its length", () => {
  expect([get("SFU1605", "Ca"), get("SFU1605", "root_mm")]).toEqual([7649, 12.825]);
  expect(get("SFU1605", "note")).toMatch(/Second-hand.*nominal − ball.*50,000/);
  expect([get("DFU1605"), get("DFU1605", "Ca")]).toEqual(["DFU1605-4", 7649]);
  expectRefusal(get("DFU1605", "nut_length_mm"), "#N/A");
});

test.each([
  ["HIWIN R12-05K4-FSCDIN", 70_000 / 11.7],
  ["HIWIN R16-05T3-AME", 4000],
  ["THK JPF 1605-4", 50_000 / 16.75],
  ["Rexroth FEM-E-C 16x5Rx3-4", 30_000 / 5],
  ["Rexroth FEM-E-B 6x1Rx0.8-4", 3000 / 1],
  ["SFU1605", 50_000 / 16],
])("the speed limit of %s is its maker's", (name, rpm) =>
  expect(call("BALLSCREW.NMAX", name)).toBeCloseTo(rpm, 6),
);

test("Rexroth's drag and grease come by size, but not for the ECO nuts", () => {
  const fields = ["preload_drag_Nm", "seal_drag_Nm", "grease_g"];
  expect(fields.map((field) => get("FEM-E-C 16x5Rx3-4", field))).toEqual([0.16, 0.08, 0.6]);
  expect(get("FDM-E-C 16x5Rx3-4", "preload_drag_Nm")).toBe(0.13);
  expectRefusal(get("FBZ-E-S 20x5Rx3-4", "preload_drag_Nm"), "#N/A");
  expect(records("CATALOG.TABLE", "rexroth-sizes")).toHaveLength(61);
});

test("above THK's 80 °C a part fails, and below the range that we assume it is not checked", () => {
  const verdict = (temperature) =>
    records("SCREW.CHECK", "BTK 1605-2.6", 500, 50, 400, "fixed-fixed", `temperature=${temperature}`).find(
      ({ check }) => check === "temperature",
    ).verdict;
  expect([-30, 0, 80, 90].map(verdict)).toEqual(["not checked", "pass", "pass", "fail"]);
});

describe("the first three makers keep their place", () => {
  test("a bare size is theirs where they have it", () => {
    expectRefusal(get("20x5"), "#N/A", "KGT 20x5");
    expect(get("63x10", "maker")).toBe("WMH Herion");
    expect(get("36x24", "maker")).toBe("THK");
  });

  test("a selection draws on them alone", () => {
    const makers = records("SCREW.SELECT", 2000, 100, 600, "fixed-fixed", "family=ball; limit=1000").map(
      ({ maker }) => maker,
    );
    expect(new Set(makers)).toEqual(new Set(["Eichenberger", "WMH Herion"]));
  });

  test("a group lists every maker under the columns that it had", () => {
    const [header, ...rows] = spill("CATALOG.TABLE", "ball");
    expect(
      header.filter((field) => /process|material|fit$|lubrication|nut_form|part_number/.test(field)),
    ).toEqual([]);
    expect(rows.filter(([, maker]) => maker === "THK")).toHaveLength(463);
    expect(records("CATALOG.TABLE", "ball", "part", "maker=Rexroth; hand=LH")).toHaveLength(4);
  });
});

describe("order codes", () => {
  test.each([
    [["SFU1605", 1200], "SFU1605-4 L=1200"],
    [["SFU1605", 500, "scope=screw"], "SFU1605 L=500 without nut"],
    [["SFU1605 nut"], "SFU1605-4 nut"],
    [["R20-5T3-FSI", 500], "HIWIN R20-5T3-FSI L=500"],
  ])("%j is %s, which is not checked", (args, code) => {
    expect(call("ORDER.CODE", ...args)).toBe(code);
    expect(call("ORDER.CHECK", code)).toMatch(/^Not checked: /);
  });

  test("a size that our tables lack may still be sold", () => {
    expect(call("ORDER.CHECK", "SFU1606 L=500")).toMatch(/^Not checked: /);
    expect(call("ORDER.CHECK", "R20-5T3-FSI L=500")).toMatch(/^Not checked: /);
    expect(call("ORDER.CHECK", "R20-5T3-FSI")).toMatch(/^Not offered: /);
  });
});

describe("materials, fits and lubrication", () => {
  test.each([
    ["SGS 10/50", "screw_material", /^stainless steel X20Cr13/],
    ["SGS 10/50", "nut_material", /^POM-C$/],
    ["SGS 10/50 SFT", "nut_material", /^EX100$/],
    ["SGS 10/50 SBM", "nut_material", /^bronze CuSn12/],
    ["SGS 10/50 SBM", "lubrication", /regular/],
    ["RGS 10x3", "nut_diameter_fit", /^h8$/],
    ["KGT 16x5 FBI", "nut_diameter_fit", /^g6$/],
    ["KGT 16x5 FBI", "bolt_hole_fit", /^H13$/],
    ["KGT 16x5 FGR", "nut_diameter_fit", /^0.−0.1$/],
    ["KGE 16x50 ZYE", "keyway_width_fit", /^P9$/],
    ["R16-5T3-FSI", "lubrication", /K2K/],
    ["HSN 20 AR", "nut_material", /CuSn7ZnPb/],
    ["FCS 40 AR", "lubrication", /dry/],
    ["FEM-E-C 50x10Rx6-6", "lubrication", /10 million/],
  ])("%s has its %s", (name, field, text) => expect(get(name, field)).toMatch(text));

  test("stainless finds every Speedy and Rondo, and no other", () => {
    const found = records("CATALOG.SEARCH", "stainless", 1000).map(({ family }) => family);
    expect([found.length, ...new Set(found)]).toEqual([101 + 18, "speedy", "rondo"]);
  });
});
