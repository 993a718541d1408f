import { call, expectNear, expectRefusal, records } from "../support/call";

const SERVO = ["motor", "rated_torque_Nm", "peak_torque_Nm", "max_rpm", "inertia_kgm2"];
const STEPPER = ["motor", "rpm", "torque_Nm", "inertia_kgm2"];

// THK's horizontal example (General Catalog, pp.) prints 1500 rpm, a load of 3.39e-3 kg·m², and with
// a rotor of 1e-3 kg·m² a peak of 4.73 N·m and an RMS of 1.305 N·m.
const THK = "guide_friction=0.003; guide_drag=15; efficiency=0.9; screw_inertia=0.000148; dwell=2.6";
const args = (table, more = "") =>
  ["SCREW.MOTORCHECK", 40, 80, 1000, 1000, 0.15, table, `${THK}; ${more}`] as const;
const checked = (table, more?) => records(...args(table, more));
const outcome = ({ verdict, governing }) => `${verdict}: ${governing}`;

describe("a servo", () => {
  test.each([
    [[1.27, 3.8, 3000, 1e-3], "fail: peak torque", 4.73 / 3.8],
    [[1.2, 7.2, 3000, 1e-3], "fail: RMS torque", 1.305 / 1.2],
    [[2.4, 7.2, 1200, 1e-3], "fail: speed", 1500 / 1200],
    [[2.4, 7.2, 3000, 1e-4], "fail: inertia ratio", 3.39],
    [[2.4, 7.2, 3000, 1e-3], "pass: peak torque", 4.73 / 7.2],
  ])("%j gives %s", (figures, expected, utilization) => {
    const [row] = checked([SERVO, ["A", ...figures]]);
    expect(outcome(row)).toBe(expected);
    expectNear(row.utilization, utilization, 0.005);
    expectNear(row.inertia_ratio, 3.39e-3 / figures[3], 0.005);
  });

  test("takes a safety and an inertia ratio", () => {
    const table = [SERVO, ["A", 2.4, 7.2, 3000, 1e-3]];
    expectNear(checked(table, "motor_safety=2")[0].utilization, 4.73 / 3.6, 0.005);
    expect(outcome(checked(table, "max_inertia_ratio=3")[0])).toBe("fail: inertia ratio");
  });

  test.each([null, 0, ""])(
    "with a figure of %j never passes, and still fails where the rest shows it",
    (blank) => {
      const rows = checked([
        SERVO,
        ["A", blank, 7.2, 3000, 1e-3],
        ["B", 2.4, 7.2, blank, 1e-3],
        ["C", 2.4, 7.2, 3000, blank],
        ["D", 2.4, 3, 3000, blank],
      ]);
      expect(rows.map(outcome)).toEqual([
        "not checked: RMS torque",
        "not checked: speed",
        "not checked: peak torque",
        "fail: peak torque",
      ]);
      expect(rows[0].utilization).toBe("");
    },
  );

  test("is not checked above its rated speed", () => {
    const rows = checked([
      [...SERVO, "Rated speed"],
      ...[1000, 1500].map((rpm) => [rpm, 2.4, 7.2, 3000, 1e-3, rpm]),
    ]);
    expect(rows.map(({ verdict }) => verdict)).toEqual(["not checked", "pass"]);
  });
});

describe("a stepper", () => {
  const stepper = (points, more?) =>
    checked([STEPPER, ...points.map((point) => ["S", ...point, 1e-3])], more)[0];

  test("needs twice the torque at the end of the ramp", () => {
    const points = [
      [2000, 8],
      [0, 20],
      [1000, 16],
    ];
    expectNear(stepper(points).utilization, (2 * 4.73) / 12, 0.005);
    expectNear(stepper(points, "motor_safety=1.5").utilization, (1.5 * 4.73) / 12, 0.005);
  });

  test("has to get through a dip in its curve", () => {
    const row = stepper([
      [100, 20],
      [300, 6],
      [600, 18],
      [2000, 15],
      [3000, 1],
    ]);
    expect(row.verdict).toBe("fail");
    expectNear(row.utilization, (2 * 4.73) / 6, 0.005);
  });

  test("is not checked beyond its curve", () => {
    expect(
      stepper([
        [0, 30],
        [1400, 30],
      ]),
    ).toMatchObject({ verdict: "not checked", utilization: "" });
    expect(
      stepper([
        [0, 30],
        [1500, 30],
      ]).verdict,
    ).toBe("pass");
    expect(
      stepper([
        [0, 30],
        [1400, 3],
      ]).verdict,
    ).toBe("not checked");
  });
});

describe("the table", () => {
  test.each([null, 0])("mixes both kinds under other headers and units, with blanks as %j", (_) => {
    const rows = checked([
      ["Unsere Motoren", _, _, _, _, _, _, _],
      [
        "Bezeichnung",
        "Nennmoment",
        "Spitzenmoment",
        "Maximaldrehzahl",
        "Drehzahl",
        "Drehmoment [Ncm]",
        "J [kg·cm²]",
        "Preis",
      ],
      ["Schritt", _, _, _, 0, 2000, 10, 80],
      [_, _, _, _, 3000, 400, _, _],
      [_, _, _, _, _, _, _, _],
      ["Servo", 2.4, "7,2 Nm", 3000, _, _, 10, 400],
    ]);
    expect(rows.map(({ motor }) => motor)).toEqual(["Schritt", "Servo"]);
    expectNear(rows[0].utilization, (2 * 4.73) / 12, 0.005);
    expectNear(rows[1].utilization, 4.73 / 7.2, 0.005);
  });

  test("lists a stepper that has only a holding torque", () => {
    expect(
      checked([
        ["motor", "Holding torque"],
        ["NEMA 34", 12],
      ]),
    ).toMatchObject([{ verdict: "not checked" }]);
  });

  const A = ["A", 2.4, 7.2, 3000, 1e-3];
  test.each([
    [
      "Gear ratio",
      [
        [...SERVO, "Gear ratio"],
        [...A, 3],
      ],
    ],
    [
      "Brake inertia",
      [
        [...SERVO, "Brake inertia"],
        [...A, 1e-4],
      ],
    ],
    ["oz", [["Torques in oz·in"], ["motor", "rated torque", "peak torque"], ["A", 100, 300]]],
    ["own name", [SERVO, A, ["a", 1, 7.2, 3000, 1e-3]]],
    ["row 3 of motors is blank", [SERVO, A, [null, 1, 3, 3000, 1e-3]]],
    ["swapped", [SERVO, ["A", 7.2, 2.4, 3000, 1e-3]]],
    [
      "one kind",
      [
        [...SERVO, "rpm", "torque_Nm"],
        [...A, 100, 2],
      ],
    ],
    ["torque_Nm in row 2", [STEPPER, ["S", 100, null, 1e-3]]],
    ["second torque at 100 rpm", [STEPPER, ["S", 100, 2, 1e-3], ["S", 100, 3, 1e-3]]],
    ["no motor", [SERVO]],
  ])("is refused, naming %s", (mention, table) => {
    expectRefusal(call(...args(table)), "#VALUE!", mention);
  });

  test("needs the shaft's inertia, and takes the rotor's from the table alone", () => {
    const call16x5 = (options) =>
      call("SCREW.MOTORCHECK", "KGT 16x5 FGR", 80, 500, 100, 0.2, [SERVO, A], options);
    expectRefusal(call16x5("dwell=1"), "#VALUE!", "screw_length");
    expectRefusal(call16x5("screw_length=700; motor_inertia=1e-4"), "#VALUE!", "motor_inertia");
    expect(call16x5("screw_length=700")[1][1]).toBe("pass");
  });
});
