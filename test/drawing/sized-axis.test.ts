import { findPart } from "../../src";
import { partsAsNamed } from "../../src/catalog/lookup";
import { classesOf } from "../../src/drawing/classes";
import { dxfOf } from "../../src/drawing/dxf";
import { partsListOf } from "../../src/drawing/parts-list";
import { shaftOf } from "../../src/drawing/shaft";
import { svgOf } from "../../src/drawing/svg";
import { entriesOfParts } from "../../src/sales/inquiry/parts-list";
import { readUnit } from "../../src/sizing/bearings/ends";
import { arePartners, bearingsFor } from "../../src/sizing/bearings/proposal";
import { unitName } from "../../src/sizing/bearings/units";
import { Candidate } from "../../src/sizing/candidate";
import { withUse } from "../../src/sizing/options/uses";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { drawnClass } from "../../taskpane/size/drawing/accuracy-class";
import { requestOf } from "../../taskpane/size/drawing/request";
import { unitWarnings } from "../../taskpane/size/drawing/unit-warnings";
import { STARTING_FORM, withJob } from "../../taskpane/size/form";
import { readForm } from "../../taskpane/size/read-form";
import { Solution } from "../../taskpane/size/solution";
import { METRIC } from "../../taskpane/ui/units";
import { call } from "../support/call";
import { shaft } from "./shafts";

function sized(job, texts, name?) {
  const example = withJob(STARTING_FORM, job);
  const form = { ...example, texts: { ...example.texts, ...texts } };
  const solution = new Solution(readForm(form, undefined, false).solved!);
  return { form, fit: name ? solution.named(name) : solution.leader };
}
const mill = () =>
  sized(
    "machining",
    {
      mass: "60",
      process_load: "800",
      speed: "5 m/min",
      stroke: "350",
      incline: "90",
      allowed_error: "0.05",
      warming: "2",
    },
    "Rexroth FSZ-E-S 25x10Rx3-4",
  );
const light = (name) =>
  sized("positioning", { mass: "3", process_load: "20", speed: "30", stroke: "150" }, name).fit;
const drawn = (fit) => shaftOf(requestOf(fit, bearingsFor(fit), undefined, {}));
const lettering = (each) =>
  svgOf(each)
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");
const quoted = (list) => entriesOfParts(list, undefined).map((entry) => outcomeOf(entry, undefined).line);
const unit = (name): any => readUnit("unit", name);

describe("what the verdict counts on", () => {
  test.each([
    ["preload 785 N (5 % of C)", () => mill().fit],
    ["double nut", () => light("SFU1605 preloaded double nut")],
    ["bronze, 84 mm long", () => sized("lifting", { mass: "300" }, "Tr28x5").fit],
    ["plastic, 40 mm long", () => light("Tr20x4 with POM nut L=40")],
  ])("%s stands on the nut's line, on the drawing and in the quote", (words, fitOf) => {
    const each = drawn(fitOf());
    const list = partsListOf(each);
    expect(list.parts[1]!.remark).toContain(words);
    expect(lettering(each)).toContain(words);
    expect(JSON.stringify(quoted(list))).toContain(words);
  });

  test("a name's other words and its screw type are kept", () => {
    const named = (name) => shaft("SFU1605", "THK BK12", undefined, { part: partsAsNamed(name)[0] });
    expect(lettering(named("Tr20x4 LH stainless"))).toMatch(/Tr20x4 LH, left hand.*stainless/);
    expect(quoted(partsListOf(named("Tr20x4 LH stainless")))[0].wishes).toContain("stainless");
    expect(partsListOf(named("KRP 20 AR 500")).code).toMatch(/^KRP 20 AR 854/);
    const tight = named("KGT 16x5 FGR RH 1 S 500 G7 R E M");
    expect(partsListOf(tight).code).toBe("KGT 16x5 FGR RH 1 S 854 G7 R E M");
    expect(lettering(tight)).toContain("reduced backlash");
    expect(lettering(named("SFU1605"))).not.toContain("Required of");
  });
});

test("a unit that fails is warned of, and the warning reaches the drawing", () => {
  const { fit } = mill();
  expect(unitWarnings(fit, bearingsFor(fit), METRIC)).toEqual([]);
  const sizingWarnings = unitWarnings(fit, bearingsFor(fit, unit("THK EK8"), unit("THK BF25")), METRIC);
  expect(sizingWarnings).toEqual([
    expect.stringMatching(/THK EK8 fails/),
    expect.stringMatching(/THK BF25 fails/),
  ]);
  expect(lettering({ ...drawn(fit), sizingWarnings })).toContain("Warning: The fixed unit THK EK8 fails");
  // It carries the load, but its maker prints no stiffness for the lost motion.
  expect(unitWarnings(fit, bearingsFor(fit, unit("HIWIN EK20")), METRIC).join()).toContain(
    "cannot be checked",
  );
});

test("the class says where it comes from, and warns where it breaks the budget", () => {
  const { form, fit } = mill();
  const proposed = drawnClass(form, fit, undefined);
  expect([String(proposed.origin), proposed.warning]).toEqual([
    expect.stringContaining("allowed error of 50"),
    undefined,
  ]);
  expect([...proposed.offered].sort()).toEqual(["IT1", "IT3", "IT5", "T5", "T7"]);
  // T7 alone allows 52 µm per 300 mm.
  expect(String(drawnClass(form, fit, undefined, "T7").warning)).toContain("Class T7 leaves");
  expect(classesOf(findPart("Tr20x4 LH"))).toEqual(["200", "100", "50"]);
});

test.each(["Rexroth FEM-E-B 6x1Rx0.8-4", "T8x8", "SFK0802", "Rexroth FEM-E-B 8x2Rx1.2-4"])(
  "%s is drawn with its far end to be defined",
  (name) => {
    const each = drawn(light(name));
    expect(lettering(each)).toMatch(/Far end, to be defined.*mm \+ far end/);
    expect(lettering(each)).not.toContain("cut plain");
    expect(dxfOf(each)).toContain("Far end to be defined");
    const lines = quoted(partsListOf(each));
    expect(lines[0].wishes ?? lines[0].description).toMatch(/\d{3}.*far end/);
    expect(lines.at(-1).description).toContain("Floating support unit");
  },
);

test.each([
  ["SFU1204", "THK BK10", "THK BF10"],
  ["SFU1605", "THK BK12", "THK BF12"],
  ["SFU2005", "THK BK15", "THK BF15"],
  ["SFU2505", "THK BK20", "THK BF20"],
])("%s gets its usual pair", (name, ...names) => {
  const { fixed, floating } = bearingsFor(light(name));
  expect([fixed!.unit, floating!.unit].map(unitName)).toEqual(names);
  expect(arePartners(fixed!.unit, floating!.unit)).toBe(true);
});

test("a chosen fixed unit gets its own partner, and another maker's is none", () => {
  expect(unitName(bearingsFor(light("SFU1605"), unit("THK FK10")).floating!.unit)).toBe("THK FF10");
  expect(arePartners(unit("HIWIN EK12"), unit("THK EF12"))).toBe(false);
});

test("a check that no unit can make does not hide the nearest unit", () => {
  const loadCase = { loadN: 1129, speedMmS: 81.4, spanMm: 420, mounting: "fixed-supported" } as const;
  const unitFor = (life) =>
    new Candidate(findPart("SFU1605"), withUse({ use: "machining", life })).onUnit(loadCase).options.support;
  // (6660 / 1129)³ million turns at 977 rpm are 3503 h. The strongest paired unit has 13,400 N.
  expect([unitFor(3000), unitFor(1e6)]).toEqual([unit("THK BK12"), unit("Rexroth LAN R1590 110 00")]);
});

test("SCREW.LENGTH takes a pair of units, and none", () => {
  for (const pair of ["BK12/BF12", "THK BK12 + BF12", "BK/BF12"])
    expect(call("SCREW.LENGTH", 800, pair)).toBe(865);
  expect(call("SCREW.LENGTH", 800, "BK12", "none")).toBe(854);
  expect(call("SCREW.LENGTH", 800, "BK12/BF12", "none").message).toContain("given twice");
});

test("a view names no scale outside ISO 5455", () => {
  for (const [part, drive] of [
    ["SFU1605", "BK12"],
    ["SFU2505", "BK20"],
    ["SFU4005", "THK BK30"],
  ])
    for (const [scale] of lettering(shaft(part, drive)).matchAll(/\([\d.]+:[\d.]+\)/g))
      expect(scale).toMatch(/^\(([125]:1|1:[125]0?)\)$/);
});
