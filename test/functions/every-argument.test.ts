import { FUNCTIONS } from "../../functions";
import { asCallArgument } from "../../functions/formula-text";
import { run } from "../../functions/runner/run";
import { ScrewSheetError } from "../../src/errors";

const REF = new ScrewSheetError("#REF!", "");
const WRONG_UNIT = { N: "5 mm", kg: "5 mm", default: "5 kN" };
const HOSTILE = [
  0,
  -1,
  -1e300,
  true,
  "text",
  "__proto__",
  "constructor",
  1e308,
  1e9,
  1e-9,
  5e-324,
  "1e999",
  "1,250",
  "=1+1",
  "x".repeat(5000),
];

/** The same quantity in another unit. */
const RESPELLED = {
  mm: (value) => `${(value / 10).toExponential()} cm`,
  N: (value) => `${(value / 1000).toExponential()} kN`,
  "mm/s": (value) => `${(value * 0.06).toExponential()} m/min`,
  rpm: (value) => `${value} 1/min`,
  "N·m": (value) => `${(value * 100).toExponential()} Ncm`,
  h: (value) => `${(value * 60).toExponential()} min`,
  kg: (value) => `${(value * 1000).toExponential()} g`,
  s: (value) => `${(value * 1000).toExponential()} ms`,
};

function expectSound(rows) {
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) {
    expect(row).toHaveLength(rows[0].length);
    for (const cell of row) {
      if (cell instanceof ScrewSheetError) {
        expect(["#VALUE!", "#N/A"]).toContain(cell.code);
        expect(cell.message).toMatch(/^.{15,254}$/s);
        expect(cell.message).not.toMatch(/ScrewSheet failed|undefined|\[object|NaN|Infinity/);
      } else if (typeof cell === "number") expect(Number.isFinite(cell)).toBe(true);
      else expect(String(typeof cell) + cell).toMatch(/^(?:string|boolean)(?!.*(?:undefined|NaN|Infinity))/s);
    }
  }
}

function expectClose(actual, expected) {
  const rounded = (rows) =>
    rows.map((row) => row.map((cell) => (typeof cell === "number" ? cell.toPrecision(9) : cell)));
  expect(rounded(actual)).toEqual(rounded(expected));
}

describe.each(FUNCTIONS.map((declaration) => [declaration.name, declaration] as const))(
  "%s",
  (_, declaration) => {
    const example = declaration.args.map((_, index) =>
      asCallArgument(declaration.example.args[index] ?? null),
    );
    const withArgument = (position, range) =>
      run(
        declaration,
        example.map((given, index) => (index === position ? range : given)),
      );

    test.each(
      declaration.args.map((argument, position) => [argument.name, argument as any, position] as const),
    )("%s", (name, argument, position) => {
      const resultOf = (cell) => withArgument(position, [[cell]]);
      const refusalOf = (cell) => (resultOf(cell)[0][0] as any).message ?? "no refusal";

      for (const cell of [null, "", ...HOSTILE]) expectSound(resultOf(cell));
      expect(resultOf(REF)).toEqual([[REF]]);
      expect(refusalOf("x".repeat(5000))).toContain(name);

      if (argument.whenBlank === undefined) expect(refusalOf(null)).toContain(`${name} is blank`);
      else expect(resultOf(" ")).toEqual(withArgument(position, null));

      if (argument.plainRange) {
        const [min, max] = argument.plainRange;
        const outside = [
          true,
          "text",
          WRONG_UNIT[argument.unit] ?? WRONG_UNIT.default,
          2 * max,
          -2 * max,
          ...(min > 0 ? [0, 5e-324] : []),
        ];
        for (const cell of outside) expect(refusalOf(cell)).toContain(name);
        if (min > 0) expect(refusalOf(0)).toContain("blank");
        if (argument.allowed?.includes("either sign")) expect(resultOf(-100)).toEqual(resultOf(100));
        else if (min >= 0) expect(refusalOf(-1)).toContain(name);
      }

      const given = example[position]?.[0][0];
      if (argument.kind === "cell" && typeof given === "number") {
        expectClose(resultOf(`\u00a0${given} `), resultOf(given));
        if (RESPELLED[argument.unit]) expectClose(resultOf(RESPELLED[argument.unit](given)), resultOf(given));
      }

      if (argument.kind === "cell" && !declaration.returnsTable) {
        const cells = [given ?? null, ...HOSTILE];
        expect(
          withArgument(
            position,
            cells.map((cell) => [cell]),
          ),
        ).toEqual(cells.map((cell) => resultOf(cell)[0]));
      } else
        expectSound(
          withArgument(position, [
            [1, "a"],
            [true, null],
            [0, -1],
          ]),
        );
    });

    const positions = declaration.args.flatMap(({ kind }, position) => (kind === "cell" ? [position] : []));
    if (positions.length > 1) {
      test("mismatched ranges", () => {
        const args = [...example];
        [args[positions[0]], args[positions[1]]] = [
          [[1], [1]],
          [[1], [1], [1]],
        ];
        expect((run(declaration, args)[0][0] as any).message).toContain("2×1");
      });
    }
  },
);
