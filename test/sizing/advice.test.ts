import { screwAdvice } from "../../src";
import { catalogParts } from "../../src/catalog/catalog";
import { call, records } from "../support/call";

const BALL = "KGT 16x5 FGR";

function advice(part, options = "", [load, speed, span] = [500, 20, 500], ownParts?) {
  const rows = records("SCREW.ADVICE", part, load, speed, span, "fixed-supported", options, ownParts);
  for (const row of rows) expect(row.source).toMatch(/\w/);
  return Object.fromEntries(rows.map((row) => [row.topic, row.advice]));
}

test.each([
  [BALL, ["brake", "materials", "lubrication"]],
  ["SGS 13/20", ["brake", "wear", "materials", "lubrication"]],
  ["Tr30x6", ["holding", "wear", "materials", "lubrication"]],
  ["Tr40x3", ["wear", "materials", "lubrication"]],
  ["SFU1605", ["brake", "data", "supply", "lubrication"]],
])("%s is advised on %j", (part, topics) => {
  expect(Object.keys(advice(part))).toEqual(topics);
});

test.each([
  // 2000 N · 5 mm · η′ 0.949 / 2π
  [BALL, "peak_load=2000", undefined, "brake", "1.51 N·m"],
  // 0.01245 N/mm · 1500⁴ / (185 · 210,000 · 1402)
  [BALL, "", [100, 20, 1500], "sag", "1.16 mm"],
  // 2000 N · 800 mm / (132.7 mm² · 210,000)
  [BALL, "use=positioning; life=100", [2000, 20, 800], "stiffness", "57.4 µm"],
  [BALL, "stroke=100", undefined, "short stroke", "3 to 5"],
  [BALL, "", [500, 20, 150], "short stroke", "at most"],
  [BALL, "", [9000, 20, 300], "checks", "fails life"],
  ["SGS 13/20", "duty=50%", undefined, "checks", "Not checked (duty)"],
  ["Tr30x6", "pv_limit=B", [5000, 60, 500], "wear", "pauses"],
  ["SFU1605", "", undefined, "data", "780 or 1380"],
  ["R63-20K5-FSC", "", undefined, "data", "Doubtful"],
  ["THK BTK 1605-2.6", "", undefined, "lubrication", "100 km"],
  ["Rexroth FEM-E-C 16x5Rx3-4", "", undefined, "lubrication", "50 million"],
  ["R16-5T3-FSI", "", undefined, "lubrication", "graphite"],
])("%s with %p and %j: %s", (part, options, loadCase: any, topic, text) => {
  expect(advice(part, options, loadCase)[topic]).toContain(text);
});

test("the advice on heat counts fi", () => {
  // 1200 N on 2022 mm² at 34.4 m/min is a pV of 20.4: within zone A's 21, but not within 21 · 0.33.
  const loadCase: [number, number, number] = [1200, 46.7, 800];
  expect(advice("Tr22x5", "use=lifting", loadCase).wear).toMatch(/zone A \(6.93 with fi 0.33\).*cool/);
  expect(advice("Tr22x5", "", loadCase).wear).not.toMatch(/zone|cool/);
});

test("a thread above 4° may run down when well oiled", () => {
  // atan(5 / (π · 19.5)) and atan(6 / (π · 33))
  expect(advice("Tr22x5").holding).toMatch(/4.67°.*run down/);
  expect(advice("Tr36x6").holding).not.toContain("run down");
});

describe("a nut that two makers rate", () => {
  test("has both ratings, from either side", () => {
    // (32,520 / 38,246)³
    expect(advice("R32-10T4-FSI").ratings).toMatch(/WMH.*38.2 kN.*HIWIN.*32.5 kN.*61 %/);
    expect(advice("HIWIN R32-10T4-FSI").ratings).toMatch(/HIWIN.*32.5 kN.*WMH.*38.2 kN/);
  });

  test("is every WMH nut whose name HIWIN has too", () => {
    const hiwin = new Set(catalogParts().flatMap(({ part }) => /^HIWIN (\S+)/.exec(part)?.[1] ?? []));
    const wmh = catalogParts().flatMap(({ family, part }) => (family === "wmh" ? part : []));
    const advised = wmh.filter((part) => advice(part).ratings);
    expect(advised).toEqual(wmh.filter((part) => hiwin.has(part)));
    expect(advised.length).toBeGreaterThan(15);
  });

  test("is not one of that name with other balls", () => {
    expect(advice("HIWIN R63-20K5-FSC ball 6.35").ratings).toContain("77 kN");
    expect(advice("HIWIN R63-20K5-FSC ball 9.525").ratings).toBeUndefined();
  });
});

describe("a lift", () => {
  const best = (speed) => call("SCREW.BEST", 5000, speed, 500, "fixed-supported", "use=lifting");

  test("that pV alone makes huge is told the speed at which a smaller screw passes", () => {
    const text = advice(best(60), "use=lifting", [5000, 60, 500])["lift speed"];
    expect(text).toMatch(/ball screw with a brake/);
    const [, smaller, speed] = /smaller (.+) passes at up to ([\d.]+) mm\/s/.exec(text)!;
    const verdictAt = (mmS) =>
      call("SCREW.FIGURE", smaller, "verdict", 5000, mmS, 500, "fixed-supported", "use=lifting");
    expect([verdictAt(Number(speed)), verdictAt(1.1 * Number(speed))]).toEqual(["pass", "fail"]);
    expect(smaller).toBe(best(0.1));
  });

  test("that is slow, or no lift, is not", () => {
    expect(advice(best(1), "use=lifting", [5000, 1, 500])["lift speed"]).toBeUndefined();
    expect(advice(best(60), "", [5000, 60, 500])["lift speed"]).toBeUndefined();
  });
});

test("an own part gets no other maker's grease", () => {
  const own = [
    ["part", "family", "nominal_mm", "lead_mm"],
    ["Mine", "ball", 16, 5],
  ];
  expect(advice("Mine", "", undefined, own).lubrication).toContain("Ask its maker");
});

test("the library gives the same advice", () => {
  const loadCase = { loadN: 500, speedMmS: 20, spanMm: 500, mounting: "fixed-supported" } as const;
  expect(screwAdvice(BALL, loadCase)).toEqual(records("SCREW.ADVICE", BALL, 500, 20, 500, "fixed-supported"));
});
