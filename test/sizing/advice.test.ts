import { screwAdvice } from "../../src";
import { records } from "../support/call";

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
