import fc from "fast-check";
import { catalogParts } from "../../src";
import { call, column, expectNear, expectRefusal, records } from "../support/call";
import { between, holds } from "../support/fuzz";

// What the catalog, the options or the part's name say must reach the verdict.

const ENDS = "fixed-supported";
const checkOf = (name, ...args) => records("SCREW.CHECK", ...args).find(({ check }) => check === name);
const assumed = (part, ...args) => call("SCREW.FIGURE", part, "assumed", ...args);
const motor = (...args) => Object.fromEntries(call("SCREW.MOTOR", ...args));

describe("a nut that is sold only preloaded", () => {
  const DOUBLE = "Rexroth FDM-E-C 40x10Rx6-6";

  test("has the life of ISO 3408 with its maker's least preload", () => {
    // F_v = 5047 N, so the two sides carry 7918 and 2918 N. With f_w = 1.2 at 900 rpm that is 7836 h.
    expectNear(call("SCREW.FIGURE", DOUBLE, "life_h", 5000, 150, 800, ENDS, "use=positioning"), 7836.1, 1e-4);
    expect(assumed(DOUBLE, 5000, 150, 800, ENDS)).toMatch("preload 7 % of C");
    expect(assumed(DOUBLE, 5000, 150, 800, ENDS)).not.toMatch("no preload");
  });

  test("has the life of BALLSCREW.LIFE, below lift-off and above", () => {
    const preloaded = catalogParts().filter(({ nut_form }) => /double|preload/.test(nut_form ?? ""));
    holds(
      fc.property(fc.constantFrom(...preloaded), between(10, 5e4), (part, load) => {
        const share = part.nut_type!.startsWith("FDM") ? 0.07 : 0.05;
        const rpm = 6000 / part.lead_mm;
        expectNear(
          call("SCREW.FIGURE", part.part, "life_h", load, 100, 900, ENDS),
          call("BALLSCREW.LIFE", part.part, load, rpm, 1, share * part.dynamic_N!),
        );
      }),
    );
  });

  test("is recommended only with the life that it shows", () => {
    const given = [5000, 150, 800, ENDS, "use=positioning"];
    const best = call("SCREW.BEST", ...given);
    const [rating, lead, form] = call("CATALOG.GET", best, [["dynamic_N", "lead_mm", "nut_form"]])[0];
    const preload = /double|preload/.test(form) ? 0.07 * rating : 0;
    expect(call("BALLSCREW.LIFE", rating, 5000, 9000 / lead, 1, preload, 1.2)).toBeGreaterThan(20_000);
  });

  test("has no play", () => {
    const given = [1000, 250, 1000, ENDS, "max_backlash=0.01"];
    expect(checkOf("backlash", "Rexroth FDM-E-C 40x10Rx6-4", ...given)).toMatchObject({ verdict: "pass" });
    expect(checkOf("backlash", "Rexroth FEM-E-C 40x10Rx6-4", ...given)).toMatchObject({ verdict: "fail" });
  });

  test("drags on the motor, unless idle_torque is given", () => {
    const move = [DOUBLE, 300, 600, 150, 0.2];
    const free = motor(...move, "idle_torque=0").peak_torque_Nm;
    // Rexroth lists 1.5 N·m, and THK's formula gives 0.05 · 3.545 · 5047 N · 10 mm / 2π = 1.42 N·m.
    expectNear(motor(...move).peak_torque_Nm - free, 1.5);
    const motors = [
      ["motor", "rated_torque_Nm", "peak_torque_Nm", "max_rpm", "inertia_kgm2"],
      ["A", 1.27, 3.8, 6000, 0.0003],
    ];
    const [checked] = records("SCREW.MOTORCHECK", ...move, motors, "screw_length=900; guide_friction=0.005");
    expect(checked.verdict).toBe("fail");
    expectRefusal(
      call("SCREW.MOTOR", "ball screw 16x5, double nut", 10, 100, 50, 0.1),
      "#N/A",
      "idle_torque",
    );
  });

  test("ranks by the life that it has", () => {
    const given = [800, 50, 900, ENDS, "maker=Rexroth; rank=life; limit=1000"];
    const rows = records("SCREW.SELECT", ...given);
    const lives = rows.map(({ life_h }) => Number(life_h.toPrecision(10)));
    expect(lives).toEqual([...lives].sort((a, b) => b - a));
    expect(call("SCREW.BEST", ...given)).toBe(rows[0].part);
  });

  test.each(["SFU1605 double nut", "SFU1605 mit Doppelmutter", "SFU1605, écrou préchargé", "DFU1605"])(
    "%p is one",
    (name) => {
      const preload = 0.05 * call("CATALOG.GET", "SFU1605", "dynamic_N");
      expectNear(
        call("SCREW.FIGURE", name, "life_h", 300, 50, 500, ENDS),
        call("BALLSCREW.LIFE", "SFU1605", 300, 600, 1, preload),
      );
    },
  );

  test.each([
    ["preload", 600, 600],
    ["preload", "8 %", 960],
    ["preload [%]", 8, 960],
    ["Vorspannung", "ja", 600],
    ["preload", "none", 0],
    ["nut_form", "double", 600],
  ])("an own part with %s = %p has a preload of %d N", (heading, cell, preload) => {
    const own = [
      ["part", "family", "nominal_mm", "lead_mm", "dynamic_N", heading],
      ["Mine", "ball", 16, 5, 12_000, cell],
    ];
    expectNear(
      call("SCREW.FIGURE", "Mine", "life_h", 300, 50, 500, ENDS, undefined, own),
      call("BALLSCREW.LIFE", 12_000, 300, 600, 1, preload),
    );
  });
});

describe("a plastic nut", () => {
  const LIGHT = [100, 5, 200, ENDS];

  test.each([
    ["POM TR8x8 leadscrew nuts", ""],
    ["T8x8 lead screw 300mm with Delrin anti-backlash nut", ""],
    ["Tr20x4 Kunststoffmutter", "use=lifting"],
    ["Écrou trapézoïdal Tr20x4 plastique", "pv_limit=B"],
    ["Vite trapezia Tr20x4 con chiocciola in nylon", ""],
    ["1/2-10 Acme, brass nut and acetal nut", ""],
    ["Tr20x4 POM", "nut=HDL"],
    ["Tr20x4", "nut=POM"],
    ["Tr20x4", "nut=PA6 nut 30 mm"],
    ["FCS 40 AR", ""],
  ])("%p with %p is not checked as bronze", (part, options) => {
    for (const name of ["pV", "flank pressure"])
      expect(checkOf(name, part, ...LIGHT, options).verdict).toBe("not checked");
    expectRefusal(call("SCREW.UTILIZATION", part, ...LIGHT, options), "#N/A", "plastic");
  });

  test("needs both of its limits", () => {
    const given = ["FCS 40 AR", 70_000, 0.5, 300, ENDS];
    expect(checkOf("flank pressure", ...given, "pv_limit=35").verdict).toBe("not checked");
    expectNear(checkOf("flank pressure", ...given, "pressure_limit=5").utilization, 70_000 / 6880 / 5);
    expectRefusal(call("TRAP.NUTLENGTH", "POM Tr20x4", 1000, 10, "A"), "#VALUE!", "plastic");
    // The flanks of Tr20x4 have π · 18 · 2 / 4 mm² for each mm of nut.
    expectNear(call("TRAP.NUTLENGTH", "POM Tr20x4", 1000, 0.1, 35, 5), 1000 / 5 / (9 * Math.PI));
  });

  test("cannot be made bronze by the option", () => {
    expectRefusal(call("SCREW.UTILIZATION", "POM Tr20x4", ...LIGHT, "nut=bronze"), "#VALUE!", "plastic");
  });

  test.each([
    ["T8x8 with brass nut", ""],
    ["Tr20x4", "nut=Messing"],
  ])("%p with %p counts as bronze, and says so", (part, options) => {
    expect(checkOf("pV", part, ...LIGHT, options).limit).toBe(21);
    expect(assumed(part, ...LIGHT, options)).toMatch("brass counts as bronze");
  });

  test.each([
    ["Tr20x4 x 1000 mit Stahlmutter", "not checked"],
    ["Trapezmutter Tr20x4 Grauguss", "not checked"],
    ["Tr20x4 lead screw with steel nut", "not checked"],
    ["Tr20x4 Mutter C45", "not checked"],
    ["Tr20x4 x 1000 mit Mutter 1.4305", "not checked"],
    ["Tr20x4 lead screw with 11SMnPb30 nut", "not checked"],
    ["Trapezspindel Tr20x4 C45 mit Mutter", "pass"],
    ["Tr20x4 C45, Mutter Rg7", "pass"],
    ["Tr20x4 stainless steel lead screw with nut", "pass"],
    ["Tr20x4 steel, bronze nut", "pass"],
  ])("the pV of %p is %s", (part, verdict) => {
    expect(checkOf("pV", part, ...LIGHT).verdict).toBe(verdict);
  });
});

describe("a length in the name", () => {
  test.each([
    "SFU1204 - 350",
    "KGT 16x5 FGR RH 1 S 350 G9",
    "Rexroth FEM-E-C 16x5Rx3-4 L=350 stainless",
    "Tr20x4 x 350",
  ])("%p fails a longer span, and uses up nothing of a shorter one", (name) => {
    expect(checkOf("length", name, 100, 10, 600, ENDS)).toMatchObject({ limit: 350, verdict: "fail" });
    expect(checkOf("length", name, 100, 10, 340, ENDS)).toMatchObject({ utilization: "", verdict: "pass" });
  });

  test("fails a stroke that the screw cannot give", () => {
    expectNear(
      call("SCREW.UTILIZATION", "SFU1204 - 350", 500, 10, 600, "FK10/FF10", "stroke=500"),
      600 / 350,
    );
    expectRefusal(call("SCREW.MOTOR", "SFU1204 - 350", 10, 500, 50, 0.1), "#VALUE!", "350 mm");
  });

  test("is the motor's screw_length", () => {
    const move = [10, 800, 200, 0.05];
    expectNear(motor("SFU1610 Ball Screw 1000mm", ...move).peak_torque_Nm, 0.1906, 0.005);
    expect(motor("ball screw 16x10, 1000 mm", ...move)).toEqual(
      motor("ball screw 16x10", ...move, "screw_length=1000"),
    );
  });

  test.each([
    ["Trapezmutter Tr20x4 Rotguss L=30", 30],
    ["Trapezmutter Tr20x4 L=20", 20],
    ["Tr20x4 with bronze nut 22 mm long", 22],
    ["Tr20x4 Mutterlänge 45", 45],
    ["Tr20x4 x 1000, nut length: 70 mm", 70],
    ["Tr20x4 L=1000, Mutter L=20", 20],
    ["Tr20x4 L=1000, Mutter L=30", 30],
    ["vis Tr20x4, longueur de l'écrou 24 mm", 24],
  ])("is the nut's in %p", (name, lengthMm) => {
    const check = checkOf("flank pressure", name, 1000, 5, 500, ENDS);
    expectNear(check.demand, 1000 / (9 * Math.PI * lengthMm));
    expect(assumed(name, 1000, 5, 500, ENDS)).not.toMatch("not used");
  });

  test.each([
    ["SFU1605 L=1.000 mm", 1000],
    ["SFU1605 L=1,500", 1500],
    ["WMH R16-5 L=1.200 + R16-5T3-FSI", 1200],
    ["Tr20x4 Länge 1.234 mm", 1234],
    ["SFU1605 L1000 Gewindelänge 400", 400],
    ["Tr20x4, thread length 350 mm", 350],
  ])("of %p is %d mm of thread", (name, limit) => {
    expect(checkOf("length", name, 100, 10, 300, ENDS).limit).toBe(limit);
  });
});

test.each([
  ["SFU1605 preload 2000 N", "2000 N"],
  ["SFU1605 Vorspannung 1.200 N", "1200 N"],
  ["SFU1605, 0.8 kN preload", "800 N"],
  ["DFU1605 preload 10%", "10%"],
])("the preload in %p counts as the option does", (name, preload) => {
  const life = (part, options) => call("SCREW.FIGURE", part, "life_h", 1000, 100, 400, ENDS, options);
  expectNear(life(name, ""), life(name.slice(0, 7), `preload=${preload}`));
  expect(assumed(name, 1000, 100, 400, ENDS)).not.toMatch(/not used|5 % of C/);
});

test("a preload in a name that no nut takes is refused where it counts, or as a force is pointed out", () => {
  const name = "SFU1605 preload 50 %";
  const life = (part, options) => call("SCREW.FIGURE", part, "life_h", 1000, 100, 400, ENDS, options);
  expectRefusal(life(name, ""), "#VALUE!", "above 20 % of C");
  expectRefusal(call("BALLSCREW.STIFFNESS", name, 1000), "#VALUE!", "above 20 % of C");
  expectRefusal(call("SCREW.MOTOR", name, 50, 300, 100, 0.1), "#VALUE!", "above 20 % of C");
  expect(life(name, "preload=5%")).toBe(life("SFU1605", "preload=5%"));
  expect(call("BALLSCREW.L10", name, 1000)).toBe(call("BALLSCREW.L10", "SFU1605", 1000));
  expect(assumed("SFU1605 preload 9 kN", 1000, 100, 400, ENDS)).toMatch("above 20 % of C");
  expect(assumed("SFU1605 preload 500 N", 1000, 100, 400, ENDS)).not.toMatch("above 20 %");
});

test("a use keeps a thread that runs most of the time to zone A", () => {
  const limits = ["50%", "51%", "100%", "100%; pv_limit=B"].map(
    (duty) => checkOf("pV", "Tr22x5", 1200, 60, 500, ENDS, `use=lifting; duty=${duty}`).limit / 0.33,
  );
  [80, 21, 21, 80].forEach((zone, at) => expectNear(limits[at], zone));
  expectNear(call("SCREW.UTILIZATION", "Tr22x5", 1200, 60, 500, ENDS, "use=lifting; duty=100%"), 3.79, 0.002);
});

test("with a use, a stroke under three nut lengths takes a load factor of 3", () => {
  const part = "HIWIN R32-10K5-FSC ball 6.35";
  const [rating, nut] = call("CATALOG.GET", part, [["dynamic_N", "nut_length_mm"]])[0];
  const life = (span, options) => call("SCREW.FIGURE", part, "life_h", 20_000, 20, span, ENDS, options);
  const expected = (factor) => ((rating / factor / 20_000) ** 3 * 1e6) / (60 * 120);
  expectNear(life(900, "use=pressing; stroke=20"), expected(3));
  expectNear(life(900, `use=pressing; stroke=${3 * nut}`), expected(1.2));
  expectNear(life(4 * nut - 1, "use=pressing"), expected(3));
  expectNear(life(900, "use=pressing; stroke=20; load_factor=1.5"), expected(1.5));
  expectNear(life(900, "stroke=20"), expected(1));
  expect(call("SCREW.UTILIZATION", part, 20_000, 20, 250, ENDS, "use=pressing; stroke=20")).toBeGreaterThan(
    8,
  );
});

test.each([
  ["SFU1605 stainless C7 with BK12", "", /not used from the name: STAINLESS BK12/],
  ["KGT 16x5 FGR", "hand=LH; family=trap", /does not meet the option hand, family/],
  ["KGT 16x5 FGR", "tension; buckling_safety=5", /without effect on this part: buckling_safety/],
  ["Tr20x4", "reliability=99; duty=80%", /without effect on this part: reliability, duty/],
  ["Rexroth FDM-E-C 40x10Rx6-6", "max_torque=5", /without the preload's drag of 1.5 N·m/],
  ["SGS 10/50 SFT", "", /preload is not counted/],
])("%p with %p says what it did not use", (part, options, text) => {
  expect(assumed(part, 100, 10, 500, ENDS, options)).toMatch(text);
  expect(call("SCREW.CHECK", part, 100, 10, 500, ENDS, options)[1][6]).toMatch(text);
});

test("a column of names keeps each row's own details", () => {
  const names = column("Tr20x4", "Tr20x4 POM", "Tr20x4 x 300");
  const verdicts = call("SCREW.FIGURE", names, "verdict", 100, 5, 400, ENDS).flat();
  expect(verdicts).toEqual(["pass", "not checked", "fail"]);
});

test("where nothing passes, the error says whether a short stroke is the cause", () => {
  const refusal = (options) =>
    call("SCREW.BEST", 2500, 100, 600, ENDS, `use=machining; stroke=200; ${options}`);
  expectRefusal(refusal(""), "#N/A", "stroke is under 3 nut lengths");
  expect(refusal("load_factor=3").message).toMatch(/No part passes.* h\.$/);
});
