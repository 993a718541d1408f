import { findPart } from "../../src";
import { amount, sentence } from "../../src/sentence";
import { neededRatings } from "../../src/sizing/bearings/proposal";
import { USE_NAMES } from "../../src/sizing/options";
import { readSupportUnit, unitName } from "../../src/sizing/bearings/units";
import { bearingsFor } from "../../src/sizing/bearings/proposal";
import { overallVerdict } from "../../src/sizing/verdicts";
import { accuracyPlan } from "../../taskpane/size/accuracy/plan";
import { shownText, STARTING_FORM, withJob, withText } from "../../taskpane/size/form";
import { fieldLook, MOTION_FIELDS, OPTION_FIELDS } from "../../taskpane/size/form-fields";
import { driveOf } from "../../taskpane/size/motor/drive";
import { idleTorqueOf } from "../../taskpane/size/motor/idle-torque";
import { readForm } from "../../taskpane/size/read-form";
import { sizesOf } from "../../taskpane/size/screw/sizes";
import { passes, Solution } from "../../taskpane/size/solution";
import { spanForGrid } from "../../taskpane/size/tools/grid-axes";
import { INCH, METRIC } from "../../taskpane/ui/units";
import { call, expectNear } from "../support/call";
import { formOf } from "../support/problem";

const read = (form, steps?) => readForm(form, steps, false);
const solved = (form, steps?) => new Solution(read(form, steps).solved!);
const typed = (form, texts) =>
  Object.entries<string>(texts).reduce((each, [name, text]) => withText(each, name as any, text), form);

describe("the form", () => {
  test("takes units and decimal commas", () => {
    const { problem, options } = read(
      formOf({ load: "2,5 kN", speed: "6 m/min", span: "1.2m", temperature: "104 °F" }),
    ).solved!;
    expect(problem.loadCase).toMatchObject({ loadN: 2500, speedMmS: 100, spanMm: 1200 });
    expect(options.temperature).toBe(40);
  });

  const options = [...MOTION_FIELDS, ...OPTION_FIELDS].filter((name) => name !== "maker");
  const names = ["load", "speed", "span", "mass", "stroke", "ramp", "overrun", ...options] as any[];
  test.each(names)("names the field %s where it is wrong, and gives no result", (name) => {
    for (const text of ["nonsense", "1e99", "5 furlong", "x".repeat(2000)]) {
      const { errors, solved } = read(
        formOf({ span: "", stroke: "500", [name]: text }, name === "load" ? "direct" : "motion"),
      );
      expect([errors[name], solved]).toEqual([expect.stringContaining(fieldLook(name).label), undefined]);
    }
  });

  test("asks for the length that it lacks", () => {
    expect(read(formOf({ stroke: "700" }, "motion")).errors.span).toContain("stroke");
    expect(read(formOf({ span: "" })).errors.stroke).toContain("span");
    expect(read(formOf({}, "direct", { lifeUnit: "cycles" })).errors.stroke).toContain("cycles");
  });

  test.each([
    ["h", "100"],
    ["km", "36"],
    ["cycles", "45000"],
  ] as const)("takes a life in %s", (lifeUnit, life) => {
    // 100 h at 100 mm/s are 36 km, or 45,000 times 400 mm out and back.
    const { candidate, loadCase } = solved(
      formOf({ life, stroke: "400", family: "ball" }, "direct", { lifeUnit }),
    ).leader;
    expectNear(candidate.requiredLifeH(loadCase), 100);
  });

  test("keeps what was typed when the job changes", () => {
    const lift = withJob(typed(STARTING_FORM, { mass: "75" }), "lifting");
    expect(lift.texts).toMatchObject({ mass: "75", speed: STARTING_FORM.texts.speed, incline: "90" });
    expect(withJob(lift, "transfer").texts.life).toBe("");
    expect(withJob(typed(STARTING_FORM, { incline: "30", life: "50" }), "lifting").texts).toMatchObject({
      incline: "30",
      life: "50",
    });
  });
});

describe("inch units", () => {
  const inInch = { ...formOf(), isInch: true };

  test("are what a bare number means", () => {
    const texts = {
      load: "100",
      speed: "2,5",
      span: "24 1/2",
      stroke: "300 mm",
      temperature: "104",
      max_torque: "10",
      nut: "2",
      stress_limit: "14503.77",
    };
    const { problem, options } = read(typed(inInch, texts)).solved!;
    expect(problem.loadCase).toMatchObject({
      loadN: expect.closeTo(444.822),
      speedMmS: 63.5,
      spanMm: expect.closeTo(622.3),
    });
    expect(options).toMatchObject({
      stroke: 300,
      temperature: 40,
      max_torque: expect.closeTo(1.12985, 4),
      stress_limit: expect.closeTo(100),
    });
    expect(problem.given.nut).toBe("2 in");
  });

  test("change what is shown, and no result", () => {
    expect(["load", "span", "life"].map((name: any) => shownText(inInch, name))).toEqual([
      "224.8",
      "23.62",
      "20000",
    ]);
    expect(read(inInch).solved).toEqual(read(formOf()).solved);
    expect(shownText({ ...typed(inInch, { span: "24" }), isInch: false }, "span")).toBe("609.6");
  });

  test("reach into sentences, but not into names or the user's own words", () => {
    const amounts = sentence`${amount(25.4, "mm")}, ${amount(254, "mm/s")} and ${amount(100, "°C")}`;
    const text = INCH.sentence(sentence`KGT 14x4 ZYR RH 1 N: ${amounts}, not "5 N", in ${{ unit: "mm" }}.`);
    expect(text.replaceAll("\u00a0", " ")).toBe(
      'KGT 14x4 ZYR RH 1 N: 1 in, 10 in/s and 212 °F, not "5 N", in in.',
    );
  });
});

describe("each job's starting values", () => {
  // The ranges of diameter and lead that we would expect for such a load and length.
  const EXPECTED = {
    positioning: [
      [15, 20],
      [4, 10],
    ],
    transfer: [
      [15, 25],
      [20, 50],
    ],
    pressing: [
      [28, 40],
      [5, 12],
    ],
    lifting: [
      [18, 30],
      [3, 6],
    ],
    adjusting: [
      [8, 16],
      [2, 6],
    ],
    // Knee mills and small machining centres have 25 to 40 mm.
    machining: [
      [20, 40],
      [4, 12],
    ],
  };

  test.each(USE_NAMES)(
    "for %s give a usual size, which SCREW.BEST names too, on bearings that pass",
    (job) => {
      const solution = solved(withJob(STARTING_FORM, job));
      const { candidate, loadCase } = solution.leader;
      for (const [at, size] of [candidate.part.nominal_mm, candidate.part.lead_mm].entries()) {
        expect(size).toBeGreaterThanOrEqual(EXPECTED[job][at][0]);
        expect(size).toBeLessThanOrEqual(EXPECTED[job][at][1]);
      }
      const { given, derived } = solution.problemOf(solution.leader);
      expect(call("SCREW.BEST", ...Object.values(loadCase), Object.entries({ ...derived, ...given }))).toBe(
        candidate.part.part,
      );
      const { fixed, floating } = bearingsFor(solution.leader);
      expect([...fixed!.checks, ...floating!.checks].filter(({ verdict }) => verdict !== "pass")).toEqual([]);
    },
  );
});

test("a press gets a screw with a bearing that passes, or else the ratings to look for", () => {
  const outcomes = [5, 20, 40, 80].flatMap((kN) =>
    ["5", "60"].map((speed) => {
      const texts = { load: `${kN} kN`, speed, stroke: "700" };
      const { leader, withoutUnit } = solved({
        ...withJob(STARTING_FORM, "pressing"),
        source: "direct",
        texts,
      });
      if (withoutUnit !== leader) return overallVerdict(bearingsFor(leader).fixed!.checks);
      const turns = (1000 * 3600 * Number(speed)) / leader.candidate.part.lead_mm;
      const { dynamicN, permissibleN } = neededRatings(leader);
      expect([dynamicN / (1000 * kN), permissibleN]).toEqual([
        expect.closeTo(Math.cbrt(turns / 1e6), 9),
        1000 * kN,
      ]);
      return "look for";
    }),
  );
  expect(new Set(outcomes)).toEqual(new Set(["pass", "look for"]));
});

describe("the section on accuracy", () => {
  const planOf = (texts) => {
    const form = formOf({ load: "2000", speed: "50", span: "800", stroke: "600", ...texts }, "direct");
    return accuracyPlan(
      form,
      solved(form).named("KGT 16x10 FGR RH 2 S"),
      readSupportUnit("unit", "THK BK12"),
    );
  };

  test("orders the coarsest class that keeps the whole error within what is allowed", () => {
    // The shaft's stretch changes by 43 µm, and the play is 70 µm. G9 adds 200 µm, G7 104 and G5 46.
    const classes = ["0.32", "0.3", "0.2", "0.1"].map(
      (allowed_error) => planOf({ allowed_error }).plan!.accuracyClass,
    );
    expect(classes).toEqual(["G9", "G7", "G5", "G5"]);
  });

  test("names the change that helps most", () => {
    // Four times the shaft, and twice the bearing and the wind-up: 4000 N over 42.2 N/µm, and the play.
    expect(planOf({}).plan!.improvement).toEqual({
      change: "fix both ends",
      lostMotionUm: expect.closeTo(70 + 4000 * (1 / 139.4 + 1 / 160 + 1 / 176 + 1 / 218.6), 0),
    });
  });

  test("takes a bare tilt in seconds of arc, and asks for its offset", () => {
    expect(planOf({ tilt: "10", offset: "150" }).plan!.accuracy.tilt_um.value).toBeCloseTo(7.27, 2);
    expect(planOf({ tilt: "10" }).errors.offset).toMatch("offset");
  });
});

test("each part gets the span that its own nut needs, and each size one line", () => {
  const { passing } = solved(STARTING_FORM);
  for (const { candidate, loadCase } of passing) {
    const spare =
      loadCase.spanMm - 850 - candidate.part.nut_length_mm! - Number(candidate.part.overrun_mm ?? 0) - 2 * 10;
    expect(spare >= 0 && spare < 10).toBe(true);
  }
  const sizes = sizesOf(passing);
  expect(sizes.flat()).toHaveLength(passing.length);
  expect(
    new Set(sizes.map(([{ candidate }]) => `${candidate.part.nominal_mm}x${candidate.part.lead_mm}`)).size,
  ).toBe(sizes.length);
});

test("a grid's span makes room for longer nuts, but keeps the recommendation", () => {
  const solution = solved(STARTING_FORM);
  // The 16 mm screw may span 60 diameters.
  expect(
    spanForGrid(
      solution,
      solution.leader,
      [
        { input: "load", values: [280, 2800] },
        { input: "speed", values: [75, 375] },
      ],
      METRIC,
    ),
  ).toBe(16 * 60);
});

test("a cycle judges a sliding nut step by step, in the tab as in formulas", () => {
  const steps = [
    { loadN: 500, speedMmS: 100, share: 2 },
    { loadN: 40000, speedMmS: 1, share: 5 },
  ];
  expect(passes(solved(formOf({ family: "trap" }, "cycle"), steps).named("Tr40x7"))).toBe(true);
  const cycle = [["load", "speed", "time"], ...steps.map(Object.values)];
  const verdicts = [true, false].map((withSteps) => {
    const [[, load], [, speed], ...options] = call("SCREW.CYCLECASE", cycle, withSteps);
    return call("SCREW.FIGURE", "Tr40x7", "verdict", load, speed, 600, "fixed-supported", options);
  });
  expect(verdicts).toEqual(["pass", "fail"]);
});

describe("the bearings", () => {
  const on = (part, mounting, load = "500") =>
    bearingsFor(solved(formOf({ load }, "direct", { mounting })).named(part));

  test("follow the mounting, and are SCREW.SUPPORT's of the screw's own maker", () => {
    const { fixed, floating } = on("THK BTK 1605-2.6", "fixed-supported");
    expect([fixed!.unit, floating!.unit].map(unitName)).toEqual([
      call("SCREW.SUPPORT", "THK BTK 1605-2.6", 500, 1200, undefined, "THK"),
      "THK BF12",
    ]);
    expect(on("KGT 16x5 FGR RH 1 S", "fixed-fixed")).toMatchObject({ fixedCount: 2, floating: undefined });
    expect(on("KGT 16x5 FGR RH 1 S", "fixed-free")).toMatchObject({ fixedCount: 1, floating: undefined });
  });

  test("say where no maker pairs them, and where none passes", () => {
    expect(on("Tr30x6", "fixed-free").fixed).toMatchObject({ isPaired: false });
    expect(
      on("KGT 16x5 FGR RH 1 S", "fixed-free", "30 kN").fixed!.checks.map(({ verdict }) => verdict),
    ).toContain("fail");
  });
});

describe("the idle torque", () => {
  const bearings = (name, fixedCount = 1) => ({
    fixed: { unit: readSupportUnit("unit", name), checks: [], isPaired: true },
    fixedCount,
  });
  const part = findPart("KGT 16x5 FGR RH 1 S");

  test("adds up the printed figures", () => {
    // Rexroth prints 0.12 N·m for the unit, and for this nut up to 0.16 at 5 % preload and 0.08 for its seals.
    const idle = idleTorqueOf(findPart("Rexroth FEM-E-C 16x5Rx3-4"), bearings("LAN R1590 110 00", 2));
    expect(idle).toMatchObject({ torqueNm: expect.closeTo(2 * 0.12 + 0.16 + 0.08), isComplete: true });
  });

  test("takes a preload, and names what is missing", () => {
    const { torqueNm, isComplete, text } = idleTorqueOf(part, bearings("THK BK12"), 600);
    expect([torqueNm, isComplete]).toEqual([call("BALLSCREW.DRAG", 16, 600, 5), false]);
    expect(String(text)).toContain("no figure is listed for THK BK12 or the nut's seals");
  });

  test("reaches the motor", () => {
    const form = formOf({ idle_torque: "0.3", gear_ratio: "2" }, "motion");
    const solution = solved(form);
    const inputs = {
      form,
      fit: solution.named(part.part),
      source: solution.request.problem.source,
      motors: [],
    };
    const { demand, stepsPerMm } = driveOf({ ...inputs, bearings: bearings("THK BK12") }).drive!;
    const options = "dwell=2; guide_friction=0.003; screw_length=600; idle_torque=0.3; gear_ratio=2";
    expectNear(
      demand!.rmsTorqueNm,
      Object.fromEntries(call("SCREW.MOTOR", part.part, 40, 500, 100, 0.2, options)).rms_torque_Nm,
    );
    expect(stepsPerMm).toBe((200 * 16 * 2) / 5);
  });
});
