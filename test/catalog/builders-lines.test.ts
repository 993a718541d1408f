import { readName } from "../../src";
import { findName } from "../../src/catalog/names/name";
import { call, expectNear, expectRefusal, records } from "../support/call";

const identified = (line, ...fields) => fields.map((field) => call("CATALOG.IDENTIFY", line, field));

test("rigid and pivot are the ends of a mounting", () => {
  // Tr8x2 has a root of 5.5 mm, and a thread may run at 0.4 of its critical speed.
  expectNear(call("SCREW.NPER", "T8x2", 500, "Rigid/Free"), (43e6 * 5.5 * 0.4) / 500 ** 2);
  expectNear(call("SCREW.NPER", 10, 1000, "pivot - rigid"), 190 * 10 * 0.8);
});

describe("a plain threaded rod", () => {
  test.each([
    ["M8 threaded rod", 1.25],
    ["M5 leadscrew", 0.8],
    ["lead screw M6, 200 mm", 1],
    ["1/4-20 threaded rod", 1.27],
    ['5/16" threaded rod, 3 ft', 25.4 / 18],
    ["M10x500 threaded rod", 1.5],
    ["M8x1 threaded rod", 1],
    ["M12 stainless threaded rod, 1.25 mm pitch", 1.25],
    ["Gewindestange verzinkt M12, 1 m", 1.75],
    ["M4 threaded rod, as the drive screw", 0.7],
    ["tige filetée M5", 0.8],
    ["barra filettata M6 con dadi", 1],
  ])("%s has a lead of %d mm", (line, leadMm) =>
    expectNear(call("SCREW.STEPS", line, "1.8°", 16), 3200 / leadMm),
  );

  test("gives its lead and no more", () => {
    expect(call("CATALOG.GET", "M8 threaded rod", "assumed")).toMatch("coarse thread");
    expectRefusal(call("SCREW.NPER", "M8 threaded rod", 300, "fixed-free"), "#N/A", "only the lead");
    expectRefusal(call("SCREW.CHECK", "M5 leadscrew", 10, 1, 300, "fixed-free"), "#N/A", "only the lead");
  });

  test("is a fastener in a parts list", () => {
    expect(call("CATALOG.IDENTIFY", "M8 threaded rod 1 m")).toBe("no screw");
    expect(findName("Gewindestange M10")).toBeUndefined();
  });

  test.each([
    "M5x20 socket screw",
    "M8 threaded rod coupler",
    "M8 fine threaded rod",
    "M5 or M8 threaded rod",
    "8 mm threaded rod",
    "M8 trapezoidal lead screw",
    "lead screw, M3 screws",
    "8 mm lead screw, M4 end",
  ])("is not in %s", (line) => expectRefusal(call("SCREW.STEPS", line), "#N/A"));
});

test("an R after a thread's lead is its hand", () => {
  expect(call("SCREW.RPM", "TR20x4R", 100)).toBe(1500);
  expect(readName("TR20x4R 500 mm")).toMatchObject({ name: "Tr20x4", lengthMm: 500, unread: [] });
});

test("T8x1 exists, and says what it assumes", () => {
  expect(call("CATALOG.GET", "T8x1", "root_mm")).toBe(8 - 1 - 2 * 0.15);
  expect(call("CATALOG.GET", "T8x1", "assumed")).toMatch("crest clearance");
});

describe("a ball screw known only by its size", () => {
  const SIZE = "ball screw 16 x 10";

  test("takes the smallest root of that size, and says so", () => {
    const roots = ["carry", "wmh", "hiwin", "rexroth", "thk", "trade"]
      .flatMap((family) => records("CATALOG.TABLE", family, "nominal_mm, lead_mm, root_mm"))
      .filter(({ nominal_mm, lead_mm }) => nominal_mm === 16 && lead_mm === 10)
      .map(({ root_mm }) => root_mm);
    const rpm = call("SCREW.NPER", SIZE, 900, "fixed-supported");
    expectNear(rpm, (190e6 * Math.min(...roots) * 0.8) / 900 ** 2);
    expectNear(rpm, 2400, 0.125);
    expect(call("CATALOG.GET", SIZE, "assumed")).toMatch("the smallest of that size");
  });

  test("borrows no rating, and another brand's code borrows nothing", () => {
    expectRefusal(call("BALLSCREW.L10", SIZE, 900), "#N/A", "dynamic rating");
    for (const code of ["BSS1610", "ball screw XYZ1610", "Isel KGT 16x5", "ball screw 17x3"])
      expectRefusal(call("SCREW.NPER", code, 900, "fixed-supported"), "#N/A", "root");
  });

  test("has its shaft checked, and its nut not", () => {
    const rows = records("SCREW.CHECK", `${SIZE}, 800 mm`, 500, 100, 900, "fixed-supported");
    expect(Object.fromEntries(rows.map(({ check, verdict }) => [check, verdict]))).toMatchObject({
      whirling: "pass",
      buckling: "pass",
      life: "not checked",
      "static load": "not checked",
      length: "fail",
    });
    expectRefusal(call("SCREW.UTILIZATION", SIZE, 500, 100, 900, "fixed-supported"), "#N/A", "Not checked");
  });
});

describe("a line that cannot be read in full", () => {
  test.each(["X axis ballscrew is 850mm", "lead screw 1040", "Trapezgewindespindel", "Acme rod"])(
    "is unclear without a size: %s",
    (line) => {
      expect(identified(line, "part", "remark")).toEqual([
        "unclear",
        expect.stringMatching("no diameter or lead"),
      ]);
      expect(findName(line)).toBeUndefined();
    },
  );

  test.each(["Acme Corp. invoice", "mouse trap", "ball screw grease"])("is no screw: %s", (line) => {
    expect(call("CATALOG.IDENTIFY", line)).toBe("no screw");
  });

  test.each([
    ["Acme lead screw, 5/8-8, 36 in long, cut to 18 in", 25.4 / 8, "two lengths"],
    ["SFU1605-500 L=600", 5, "two lengths"],
    ["SFU1605 L=300 or 500", 5, "300 or 500"],
    ["SFU1605 300/500mm", 5, "two lengths"],
    ["T8x8, typically 100-500mm", 8, "100 or 500"],
    ["SFU1605 C5 C7", 5, "two classes"],
  ])("gives its lead, and cannot be ordered: %s", (line, leadMm, doubt) => {
    expectNear(call("SCREW.RPM", line, "50 mm/min"), 50 / leadMm);
    expect(identified(line, "lead_mm", "length_mm", "remark")).toEqual([
      expect.closeTo(leadMm),
      "",
      expect.stringMatching(doubt),
    ]);
    expectRefusal(call("ORDER.PARSE", line, "length_mm"), "#N/A", doubt);
    expect(() => findName(line)).toThrow(doubt);
  });

  test("passes nothing that needs its doubtful length", () => {
    const line = "SFU1605-500 L=600";
    const rows = records("SCREW.CHECK", line, 100, 10, 300, "fixed-supported");
    expect(rows.find(({ check }) => check === "length")).toMatchObject({
      verdict: "not checked",
      basis: expect.stringMatching("two lengths"),
    });
    expectRefusal(call("SCREW.MOTOR", line, 10, 300, 100, 0.1), "#N/A", "two lengths", "screw_length");
  });

  test.each([
    "ball screw lead ≥ 5",
    "ball screw Ø16, lead <= 10 mm",
    "ball screw, at least 5 mm lead",
    "ball screw with lead 10 mm or more",
    "Kugelgewindetrieb, max. Steigung 10",
  ])("has no lead where it gives a bound: %s", (line) =>
    expectRefusal(call("SCREW.RPM", line, 100), "#N/A", "limit"),
  );

  test.each([
    "ball screw, 3000 mm/min 5 mm lead",
    "> 5 mm lead ball screw",
    "ball screw lead 5 max 3000 rpm",
  ])("has no bound in %s", (line) => expect(call("SCREW.RPM", line, 100)).toBe(1200));
});

describe("a stepper's setting in a line", () => {
  test.each<any[]>([
    [["T8x8 lead screw, 0.9° motor"], 800],
    [["T8x8 lead screw, 400 steps/rev"], 800],
    [["T8x8 lead screw, 1/32 microstepping"], 800],
    [["T8x8 lead screw, 1.8 deg, 8 microsteps (1600 steps/rev)"], 200],
    [["Spindel Tr8x8, 200 Schritte/U, 1/8 Mikroschritt"], 200],
    [["Tr8x8, NEMA 17, microsteps: 4"], 100],
    [["Tr8x8, half stepping"], 50],
    [["Tr8x8", 200, "half"], 50],
    [["Tr8x8", 200, "Halbschritt"], 50],
    [["Tr8x8", 200, "Full-step"], 25],
    [["Tr8x8, 30° flank"], 400],
    [["Tr8x8, 0.9°, 1/32 microstepping", 200], 800],
    [["Tr8x8, 1600 steps/rev", 1600, 1], 200],
  ])("%j gives %d steps", (args, steps) => expect(call("SCREW.STEPS", ...args)).toBe(steps));

  test.each(["Tr8x8, 1600 steps/rev", "Tr8x8, 1.8° or 0.9°", "Tr8x8, 1.8°, 400 steps/rev"])(
    "is asked for in %s",
    (line) => expectRefusal(call("SCREW.STEPS", line), "#VALUE!", "steps_per_turn and microsteps"),
  );
});

describe("further languages", () => {
  test.each<any[]>([
    ["ШВП 2005, длина 700 мм", { leadMm: 5, lengthMm: 700 }],
    ["Винт трапецеидальный Тр20х4 левый", { name: "Tr20x4 LH" }],
    ["1204滚珠丝杆400mm", { leadMm: 4, lengthMm: 400 }],
    ["T8丝杆导程4mm", { name: "Tr8x4(P2)" }],
    ["ボールねじ 軸径20 リード10", { nominalMm: 20, leadMm: 10 }],
    ["볼스크류 1610", { leadMm: 10 }],
    ["Κοχλίας κίνησης 1605 με παξιμάδι", { leadMm: 5 }],
    ["husillo de bolas 20x5", { name: "ball screw 20x5" }],
    [
      "בורג כדורי 1605",
      { leadMm: 5, assumptions: expect.arrayContaining([expect.stringMatching("size alone")]) },
    ],
  ])("%s is read", (line, read) => expect(readName(line)).toMatchObject(read));

  test.each(["Подшипник 1204", "SFU1605螺母座", "Опора для ШВП 1605", "1605年", "Винт М5х20"])(
    "%s is no screw",
    (line) => expect(() => readName(line)).toThrow(/no screw/),
  );
});

test.each<any[]>([
  ["SFU1204 (80 mm² core)", { lengthMm: undefined }],
  ["10 mm (0.39 in) pitch ball screw", { leadMm: 10, nominalMm: undefined }],
  ["ball screw Ø12 lead 4, nut Ø24, L 40", { nominalMm: 12, lengthMm: undefined }],
  ["Tr8x2, 7 mm mean diameter", { nominalMm: 8 }],
  ["stepper for Z, integrated lead screw Tr8x4", { leadMm: 4 }],
  ["10 mm coreless, 0.5 mm lead screw", { nominalMm: undefined, leadMm: 0.5 }],
  ["table 900 mm, two T8 lead screws", { lengthMm: undefined }],
  ["stainless 400 mm, T8 lead screw", { lengthMm: 400 }],
  ["SFU1204, 250 mm of nut travel", { lengthMm: undefined }],
  ["SFU1605, M12x1 for the lock ring", { leadMm: 5 }],
  ["T8 lead screw, 4 mm lead, ~20 s", { leadMm: 4 }],
  ["винт T8 4 мм/об", { leadMm: 4 }],
  ["ball screw G1605", { leadMm: 5 }],
  ["SFU1605, moves +/-60 mm", { lengthMm: undefined }],
  ["T8x2 lead screw, 80 mm carriage", { lengthMm: undefined }],
  ["SFU2005, SCM415", { nominalMm: 20 }],
  ["T8x4 lead screw, drive 42x42x34", { leadMm: 4 }],
  ["directly coupled ball screw 20x5", { leadMm: 5 }],
  ["Delrin nut block Tr8x8", { leadMm: 8 }],
  ["Tr8x4 lead screw, rear left", { hand: "RH" }],
  ["SFU2005, root Ø 17 mm", { nominalMm: 20 }],
  ["T8x2 lead screw, 4 M3 holes", { lengthMm: undefined }],
  ["MGN15 rails · 1204 ball screw", { leadMm: 4 }],
  ["T8 lead screw, 2 mm pitch: 4 mm lead", { leadMm: 4 }],
  ["5 mm ballscrews", { nominalMm: undefined, leadMm: 5 }],
  ["T5 5mm lead screw", { nominalMm: 5, leadMm: undefined }],
  ["ball screw 20x5 between two bearings", { leadMm: 5 }],
  ["Tr10x1_5", { leadMm: 1.5, lengthMm: undefined }],
  ["lead screw, 2 mm lead, 1/2 step", { nominalMm: undefined }],
])("the other figures of %s are not the screw's", (line, read) => expect(readName(line)).toMatchObject(read));

test.each([
  ["TR8x8 0.9° motor 1/32", (400 * 32) / 8],
  ["SFU1605, 1.8°, 1/8", (200 * 8) / 5],
  ["SFU1605 with 1/4 coupler", (200 * 16) / 5],
  ["Acme screw, 10 tpi, 1/2", (200 * 16) / 2.54],
])("a bare fraction in %p leaves %d steps to the mm", (line, steps) => {
  expectNear(call("SCREW.STEPS", line), steps);
});
