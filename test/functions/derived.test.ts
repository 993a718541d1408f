import { call, column, expectNear, expectRefusal } from "../support/call";

const { PI, atan, tan, cbrt } = Math;
const _ = undefined;

describe("values worked out by hand", () => {
  const eta = (d, lead, mu) => (1 - (mu * lead) / (PI * d)) / (1 + (mu * PI * d) / lead);
  const speedyLoad = 1250 * (0.95 - (0.2 * (2.4 * PI - 5)) / 5);

  test.each([
    [["BALLSCREW.L10", "KGT 16x5 FGR", 2000], 6 ** 3 * 1e6],
    [["BALLSCREW.L10", "R16-5T3-FSI", "2 kN"], 4.413 ** 3 * 1e6],
    [["BALLSCREW.L10", 12000, -2000], 216e6],
    [["BALLSCREW.LH", 12000, 2000, 1000, _, 99], 3600 * 0.21],
    [["BALLSCREW.LH", 12000, 2000, 1000, _, 0.95], 3600 * 0.62],
    [["BALLSCREW.LH", 12000, 2000, 1000, _, "96%"], 3600 * 0.53],
    [["BALLSCREW.LH", 12000, 2000, 1000, _, 92], 3600 * 0.62],
    [["BALLSCREW.NMAX", "KGT 16x5 FGI"], 60000 / 15.7],
    [["BALLSCREW.NMAX", "KGE 16x16 FBE"], 80000 / 15.5],
    [["BALLSCREW.NMAX", "R20-5B1-SSV"], 3500],
    [["BALLSCREW.NMAX", "R20-20S2-FSH"], 6250],
    [["BALLSCREW.FSTAT", "KGT 16x5 FGR"], 12500],
    [["BALLSCREW.ISORATING", "825 lbf", "0.2 in"], 825 * 4.4482216152605 * cbrt(5)],
    [["BALLSCREW.FM", column(1000, 2000), column(3000, 1000), column(50, 50)], cbrt((3e9 + 8e9) / 4)],
    [["BALLSCREW.FM", column(1000, -2000), 500, column("1 min", "60 s"), "-"], cbrt(8e9 / 2)],
    [["BALLSCREW.NM", column(1000, -3000, 0, null), column("25%", "25%", "50%", null)], 1000],
    [["BALLSCREW.LIFE", 12000, 2000, 1000, 1], 3600],
    [["BALLSCREW.LIFE", 12000, 2000, 1000, 1, _, _, _, 1.25], 3600 * 1.25 ** 3],
    // With no load both sides carry the preload; above lift-off the preload no longer counts.
    [["BALLSCREW.LIFE", 12000, 0, 1000, 1, 1000], 28800 * 2 ** -0.9],
    [["BALLSCREW.LIFE", 12000, 3000, 1000, 1, 1000], 64e6 / 60000],
    [["SPEEDY.FPER", "10/50", 200], speedyLoad],
    [["SPEEDY.FPER", 18537, 200], speedyLoad],
    [["SPEEDY.FPER", "10/50 RH 350 G9 O G", 200], speedyLoad],
    [["SPEEDY.FPER", "10/50", 200, "bronze"], 1.3 * speedyLoad],
    [["SPEEDY.FPER", "SGS 10/50 SBM LH", 200, "bronze"], 1.3 * speedyLoad],
    [["SPEEDY.FPER", "10/50", 0], 1187.5],
    [["SPEEDY.FL", 35], 0.245],
    [["SPEEDY.FL", 50], 0.08],
    [["SPEEDY.VMAX", "10/50", 1], (50000 / (PI * 10)) * (50 / 60)],
    [["SCREW.RPM", "SGS 11.2/30.5", 30.48], 60],
    [["SCREW.ANGLE", "SGS 11.2/30.5", 30.5], (atan(30.48 / (PI * 11.2)) * 180) / PI],
    [["SCREW.EFFICIENCY", "KGT 16x5 FGR"], eta(16, 5, 0.01)],
    [["SCREW.EFFICIENCY", "KGE 16x50 FBE"], 0.95],
    [["SCREW.EFFICIENCY", "KGE 16x50 FBE", _, 0.01], eta(16, 50, 0.01)],
    [["SCREW.EFFICIENCY", "SGS 10/50"], eta(10, 50, 0.15)],
    [["SCREW.EFFICIENCY", 27, 6, 0.1, _, 15], eta(27, 6, 0.1 / Math.cos(PI / 12))],
    [["SCREW.EFFICIENCY", "Tr30x6", _, _, "back"], 0],
    [["SCREW.EFFICIENCY", "SGS 10/50", _, _, "back"], tan(atan(5 / PI) - atan(0.1)) / (5 / PI)],
    [["SCREW.BACKTORQUE", "KGT 16x5 FGR", 1000], 8 * tan(atan(5 / (16 * PI)) - atan(0.005))],
    [["SCREW.TORQUE", 5, 1000, "KGT 16x5 FGR"], 2.5 / PI / eta(16, 5, 0.01)],
    [["SCREW.POWER", 9.55, 1000, "20%"], 1.2],
    [["SCREW.NPER", "Tr40x7", 3000, "fixed-fixed"], (276 * 31.431 * 0.4) / 9],
    [["SCREW.NPER", "R16-5T3-FSI", 1000, 4, 1], 43 * 12.899],
    [["TRAP.NPER", "Tr8x2", 1000, "los-los", "good"], (122 * 5.5) / 1.6],
    [["SCREW.BUCKLING", 10, 50, "fixed-fixed"], 147 * 25 * PI],
    [["SCREW.BUCKLING", 10, 50, "fixed-fixed", 1], 407e7 / 2500],
    [["SCREW.STIFFNESS", 20, 1000, "fixed-fixed", 500, 1000], 1 / (1 / (84 * PI) + 0.003)],
    [["SCREW.INERTIA", 100, 1000], 0.5 * (7850 * PI * 0.05 ** 2) * 0.05 ** 2],
    [["SCREW.TOLERANCE", "it 3", 1000], 21],
    [["SCREW.TOLERANCE", "IT3", 1001], 24],
    [["SCREW.TOLERANCE", 50, 100], 50],
    [["SCREW.TOLERANCE", "T7", 600], 104],
    [["TRAP.AREA", "HDL 30 AR"], PI * 27 * 45],
    [["TRAP.AREA", "30x6", "FTN"], 2120],
    [["TRAP.AREA", "Tr36x6", "FCS"], PI * 33 * 54],
    [["TRAP.AREA", "HSN 20 AR", "40 mm"], PI * 18 * 20],
    [["TRAP.PRESSURE", "Tr30x6", 1000, "20 cm²"], 0.5],
    [["TRAP.PVADM", "b", "start-stop"], 26.4],
    [["TRAP.LIFE", 10, "0,105", "MPH"], 100],
  ])("%j", ([name, ...args], expected) => expectNear(call(name, ...args), expected));

  test("Euler's constants are π³ · E / 64 times the end factors", () => {
    for (const [mounting, factor] of [
      [1, 4],
      [2, 2],
      [3, 1],
      [4, 0.25],
    ]) {
      expectNear(
        call("SCREW.BUCKLING", 20, 2000, mounting, 1),
        (factor * PI ** 3 * 210000 * 20 ** 4) / 64 / 2000 ** 2,
        0.002,
      );
    }
  });

  test("a preloaded nut below lift-off shares the load between its sides", () => {
    const loaded = 1000 * (1 + 1500 / (1000 * Math.sqrt(8))) ** 1.5;
    const [first, second] = [loaded, loaded - 1500].map((load) => (12000 / load) ** 3 * 1e6);
    const hours = (first ** (-10 / 9) + second ** (-10 / 9)) ** -0.9 / 60000;
    expectNear(call("BALLSCREW.LIFE", 12000, -1500, 1000, 1, 1000), hours);
  });

  test.each([
    [["SCREW.SELFLOCK", "Tr8x8(P2)"], "no"],
    [["SCREW.SELFLOCK", "Tr40x3"], "yes"],
    [["SCREW.SELFLOCK", "Tr30x6"], "at rest"],
    [["SCREW.SELFLOCK", "Tr40x3", _, 0.02], "no"],
    [["SCREW.SELFLOCK", "R80-10T6-FSI", _, 0.2], "no"],
    [["TRAP.ZONE", 21], "A"],
    [["TRAP.ZONE", 21, "ramped"], "B"],
    [["TRAP.ZONE", 250], "C"],
    [["TRAP.ZONE", 251], "over"],
  ])("%j is %p", ([name, ...args], expected) => expect(call(name, ...args)).toBe(expected));
});

describe("what has no answer says why", () => {
  test.each([
    [["SPEEDY.FPER", "10/50", 2000], "#N/A", "up to 50 m/min"],
    [["SPEEDY.FPER", "6.35/25.4", 100], "#N/A", /g8.*g10/],
    [["SPEEDY.FPER", "9.7/25.4", 100, "SBM"], "#N/A", "no bronze nut"],
    [["SPEEDY.FPER", "10/50", 100, "SFV"], "#N/A", "torsion"],
    [["SPEEDY.FPER", "14/8", 10, "SFT"], "#N/A", "axial"],
    [["SPEEDY.FPER", "34/80", 100, "SFT"], "#N/A", "no preloaded nut"],
    [["SPEEDY.FPER", "SGS 10/50 SBM", 100, "POM"], "#N/A", "already names its nut"],
    [["SPEEDY.FPER", "RGS 10x3", 10], "#VALUE!", "Rondo"],
    [["SPEEDY.VMAX", "10/50", 1200], "#N/A", "1188"],
    [["BALLSCREW.L10", "SGS 10/50", 100], "#VALUE!", /Speedy.*ball screw/],
    [["BALLSCREW.L10", "10/50", 100], "#N/A", /Speedy.*ball screw/],
    [["BALLSCREW.L10", "KGT 16x5", 100], "#N/A", /FGI.*FGR/],
    [["BALLSCREW.L10", "R16-5", 100], "#N/A", "bare shaft"],
    [["BALLSCREW.LH", 12000, 2000, 1000, _, 99.9], "#VALUE!", "90 to 99"],
    [["BALLSCREW.FM", column(1, 2, 3), 100, column(1, 2)], "#VALUE!", /loads has 3.*shares has 2/],
    [["BALLSCREW.FM", column(1, null), 100, column(1, 2)], "#VALUE!", "Step 2 of loads is blank"],
    [["BALLSCREW.FM", column(1, 2), 0, column(1, 2)], "#VALUE!", "never turns"],
    [["BALLSCREW.NM", column(1, 2), column("50%", 50)], "#VALUE!", "mixes"],
    [["BALLSCREW.LIFE", 12000, 0, 1000, 1], "#VALUE!", "loads are 0"],
    [["SCREW.TORQUE", 5, 1000], "#VALUE!", "efficiency is required"],
    [["SCREW.NPER", "R36-10B2-SSV", 500, "fixed-free"], "#N/A", "root"],
    [["SCREW.NPER", "Tr30x6", 500, 2], "#VALUE!", "Conti numbers"],
    [["SCREW.NPER", 13, 500, "free-free"], "#VALUE!", "fixed-free"],
    [["SCREW.NPER", 13, 500, null], "#VALUE!", "mounting is blank"],
    [["SCREW.STIFFNESS", 13, 500, "pinned-simple"], "#VALUE!", "no axial load"],
    [["SCREW.TOLERANCE", "IT1", 4001], "#N/A", "4000"],
    [["TRAP.PV", "Tr30x6", 100, 10], "#VALUE!", "nut is required"],
    [["TRAP.PV", "HSN 20 AR", 100, 10], "#N/A", "length"],
    [["TRAP.PV", "Tr40x7", 100, 10, "FTN 30 AR"], "#VALUE!", /Tr30x6.*Tr40x7/],
    [["TRAP.PV", "HDL 36 AR", 100, 10], "#N/A", "letter A"],
    [["TRAP.PVADM", "A", 1, 0.8], "#VALUE!", "plastic"],
  ])("%j", ([name, ...args], code, mention) => expectRefusal(call(name, ...args), code, mention));
});

describe("the mistakes of this trade", () => {
  const header = ["part", "family", "nominal_mm", "lead_mm", "root_mm"];
  test.each([
    ["a lead taken for a pitch", ["TRAP.VST", "Tr10x10", 10], "needs its pitch"],
    ["a pitch taken for a lead", ["SCREW.ANGLE", "Tr8x8(P2)", 2], "That is its pitch"],
    ["a rating in kg", ["BALLSCREW.L10", "1380 kg", 2000], "kgf"],
    [
      "a rating per million inches",
      ["BALLSCREW.L10", "825 lbf per million inches", 2000],
      "BALLSCREW.ISORATING",
    ],
    [
      "the nominal diameter as the root",
      ["SCREW.BEST", 100, 10, 100, 1, _, [header, ["X", "ball", 20, 5, 20]]],
      "not the nominal",
    ],
    ["a safety as a factor", ["SCREW.NPER", 13, 500, 1, 2], "give 0.5"],
    ["a factor as a safety", ["SCREW.BUCKLING", 13, 500, 1, 0.5], "give 2"],
    ["rpm for a linear speed", ["SPEEDY.FPER", "10/50", "240 rpm"], "SCREW.SPEED"],
    ["an efficiency in percent", ["SCREW.TORQUE", 5, 1000, 90], '"20%"'],
  ])("%s gets a pointed message", (_, [name, ...args], mention) => {
    expect(call(name, ...args).message).toMatch(mention);
  });

  test("kgf and m/min are converted", () => {
    expectNear(call("BALLSCREW.L10", "1380 kgf", 2000), ((1380 * 9.80665) / 2000) ** 3 * 1e6);
    expectNear(call("SCREW.RPM", 6, "2,8 m/min"), 2800 / 6);
  });

  test("a Tr thread takes Conti's divisor or the speed factor, never both", () => {
    const whirling = call("SCREW.CHECK", "Tr30x6", 100, 10, 1000, "fixed-fixed", "speed_factor=0.5")[1];
    expectNear(whirling[2], call("TRAP.NPER", "Tr30x6", 1000, "fixed-fixed"));
  });
});
