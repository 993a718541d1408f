import { readDutyCycle } from "../../src/sizing/load/duty-cycle";
import { readOwnParts } from "../../src/sizing/selection/own-parts";
import { call, expectNear, expectRefusal, records } from "../support/call";

const HEADER = [
  "part",
  "family",
  "nominal_mm",
  "lead_mm",
  "root_mm",
  "dynamic_N",
  "static_N",
  "speed_characteristic",
];
const ROW = ["Mini 0802", "ball", 8, 2, 6.5, 9000, 12000, 100000];
const AXIS = [300, 20, 200, "fixed-fixed"];

test("own parts compete with the catalog's", () => {
  const tiny = ["Tiny", "ball", 3.5, 4, 3, 9000, 12000, 100000];
  expect(call("SCREW.BEST", 100, 20, 100, 1, undefined, [HEADER, ROW, tiny])).toBe("Tiny");
  expect(
    records("SCREW.SELECT", ...AXIS, "maker=own; family=ball", [HEADER, ROW]).map(({ part }) => part),
  ).toEqual(["Mini 0802"]);
  expect(call("SCREW.DATA", "mini0802", "root", [HEADER, ROW])).toBe(6.5);
});

test("an own part's process and backlash count, and what is not understood there meets no option", () => {
  const table = [
    [...HEADER, "process", "Backlash [µm]"],
    ["A", ...ROW.slice(1), "Rolled", 50],
    ["B", ...ROW.slice(1), "geschliffen", 5],
    ["C", ...ROW.slice(1), "ask", "small"],
    ["D", ...ROW.slice(1), null, null],
  ];
  const selected = (options) =>
    records("SCREW.SELECT", ...AXIS, `maker=own; ${options}`, table)
      .map(({ part }) => part)
      .join("");
  expect(["", "use=transfer", "process=ground", "max_backlash=0.01"].map(selected)).toEqual([
    "ABCD",
    "AD",
    "B",
    "B",
  ]);
});

test.each(["root_mm", "dynamic_N", "static_N", "speed_characteristic"])(
  "without %s a part is not checked, and never selected",
  (field) => {
    const table = [HEADER, ROW.map((value, index) => (HEADER[index] === field ? null : value))];
    expectRefusal(call("SCREW.UTILIZATION", ROW[0], ...AXIS, undefined, table), "#N/A", field);
    expectRefusal(call("SCREW.BEST", ...AXIS, "maker=own", table), "#N/A", field);
  },
);

test("polymer and trapezoidal parts use their families' methods, and a given length is checked", () => {
  const table = [
    [
      "part",
      "family",
      "nominal_mm",
      "lead_mm",
      "root_mm",
      "static_N",
      "pitch_mm",
      "nut_length_mm",
      "length_mm",
    ],
    ["Easy", "polymer", 10, 50, 7.4, 1250, null, null, 100],
    ["T8", "trap", 8, 8, null, null, 2, 15, null],
  ];
  const checks = (part) =>
    Object.fromEntries(
      records("SCREW.CHECK", part, 300, 200, 200, "fixed-fixed", undefined, table).map((row) => [
        row.check,
        row,
      ]),
    );
  expectNear(checks("Easy")["permissible load"].limit, 1060.5, 1e-4);
  expect(checks("Easy").length).toMatchObject({ utilization: 2, verdict: "fail" });
  expectNear(checks("T8").pV.demand, (300 / (Math.PI * 7 * 7.5)) * 12 * Math.hypot(1, (7 * Math.PI) / 8));
});

test("a table is read as people keep it", () => {
  const kept = [
    ["Unsere Spindeln", null, null, null, null, null, null, null, null],
    [null, null, null, null, null, null, null, null, null],
    [
      "Lager",
      "STEIGUNG",
      " Bezeichnung ",
      "Bauart",
      "Nenndurchmesser [mm]",
      "Kerndurchmesser",
      "Ca (kN)",
      "C0 daN",
      "DN",
    ],
    ["Halle 2", "2,0", "Mini 0802", "Ball", "8 mm", "6,500", 9, "1'200", "100 000"],
    [0, 0, 0, 0, 0, 0, 0, 0, 0],
    ["Summe", null, 1, null, null, null, null, null, null],
  ];
  expect(readOwnParts(kept)).toEqual(readOwnParts([HEADER, ROW]));
});

test.each([
  [[HEADER.slice(1), ROW.slice(1)], /no column for part/],
  [[HEADER, ROW, ROW], /row 3 of own_parts repeats/],
  [[HEADER, ["X", "roller", ...ROW.slice(2)]], /family in row 2.*ball, polymer or trap/],
  [[HEADER, ["X", "ball", null, ...ROW.slice(3)]], /nominal_mm in row 2 of own_parts is blank/],
  [[HEADER, [...ROW.slice(0, 5), "9,000", 12000, 100000]], /dynamic_N in row 2.*ambiguous/],
  [[HEADER.map((name) => name.replace("dynamic_N", "dynamic [kg]")), ROW], /kgf/],
  [
    [
      [...HEADER, "lead_mm"],
      [...ROW, 4],
    ],
    /two columns for lead_mm/,
  ],
  [[HEADER, ["T8", "trap", 8, 8, null, null, null, null]], /needs its pitch/],
])("a faulty table is refused: %#", (table, message) => expect(() => readOwnParts(table)).toThrow(message));

test("a duty cycle is read as people keep it", () => {
  const kept = [
    ["Zyklus", null, null, null],
    ["Schritt", "Zeit in s", "Kraft/kN", "Vorschub [m/min]"],
    ["Pressen", "2,5", "−1,5", 3],
    [null, null, null, null],
    ["Pause", "1 min", 0, 0],
    ["Total", 62.5, null, null],
  ];
  expect(readDutyCycle(kept)).toEqual([
    { loadN: -1500, speedMmS: 50, share: 2.5 },
    { loadN: 0, speedMmS: 0, share: 60 },
  ]);
  expect(() =>
    readDutyCycle([
      ["load", "speed [rpm]", "time"],
      [1, 1000, 1],
    ]),
  ).toThrow(/speed in row 2.*rotational/);
  expect(() =>
    readDutyCycle([
      ["load", "speed", "time"],
      [null, 10, 1],
    ]),
  ).toThrow(/load in row 2.*blank/);
});
