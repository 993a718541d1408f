import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ExcelJS from "exceljs";
import { Refusal } from "../../cli/refusal";
import { writeSheet } from "../../cli/sheet";
import { scratchFolder } from "../ship/commands";
import { call, expectNear } from "../support/call";
import { storedValues } from "../support/libreoffice";
import { fieldIn } from "./axis";

const LABELS = ["Load [N]", "Speed [mm/s]", "Span [mm]", "Mounting", "Verdict", "Highest utilization"];
const out = path.join(scratchFolder(), "axis.xlsx");

function argumentsWith(changes, part = ["Tr30x6"]) {
  const flags = { load: "2 kN", speed: "1.2 m/min", span: "800", mounting: "fest-los", out, ...changes };
  return [
    ...part,
    ...Object.entries<any>(flags).flatMap(([flag, values]) =>
      [values].flat().map((value) => `--${flag}=${value}`),
    ),
  ];
}

test.each(
  [
    [{ span: [], out: [] }, /needs --span and --out/],
    [{ load: ["1", "2"] }, /--load is given twice/],
    [{ load: "heavy" }, /--load is "heavy", but it must be a number/],
    [{ speed: "0" }, /--speed is "0", but it must be above 0/],
    [{ mounting: "2" }, /for a Tr thread it must be fixed-fixed/],
    [{ options: "lfe=3" }, /Unknown option "lfe". The nearest is life/],
    [{ options: "steps=100% @ 100%" }, /Option steps has no place/],
    [{ incline: "120" }, /--incline is "120"/],
    [{ out: "axis.csv" }, /--out must end in .xlsx/],
    [{}, /takes one part/, ["KGT", "16x5"]],
    [{}, /KGT 17x5/, ["KGT 17x5"]],
  ].map(([changes, message, part]) => ({ changes, message, part })),
)("refuses $changes $part", async ({ changes, message, part }) => {
  const failure = await writeSheet(argumentsWith(changes, part as any)).catch((error) => error);
  expect([failure instanceof Refusal, failure.message, existsSync(out)]).toEqual([
    true,
    expect.stringMatching(message as RegExp),
    false,
  ]);
});

test("writes the sheet with each label once, and its formulas with their results", async () => {
  const log = jest.spyOn(console, "log").mockImplementation();
  const options = "pv_limit=B; nut=FTN; max torque [N·cm]=900; tension; reliability=95";
  const warn = jest.spyOn(console, "error").mockImplementation();
  await writeSheet(argumentsWith({ options, incline: "90°", project: "Jack" }));
  expect(log.mock.calls).toEqual([[`Wrote ${out}. Tr30x6: pass.`]]);
  expect(warn.mock.calls).toEqual([["Given, but in no check of this part: reliability=95."]]);
  const values = await storedValues(readFileSync(out));
  expect(
    values
      .flat()
      .filter((cell) => LABELS.includes(cell as string))
      .sort(),
  ).toEqual([...LABELS].sort());

  expect(["Project", "Axis"].map((label) => fieldIn(values, label)!.value)).toEqual([
    "Jack",
    expect.stringMatching(/^Vertical/),
  ]);

  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(out)).worksheets;
  const right = (label) => {
    const { row } = fieldIn(values, label)!;
    return sheet.getCell(row + 1, values[row].indexOf(label) + 2).value as any;
  };
  expect(LABELS.slice(0, 5).map(right)).toEqual([
    2000,
    20,
    800,
    "fixed-supported",
    { formula: expect.any(String), result: "pass" },
  ]);
  expectNear(
    right("Highest utilization").result,
    call("SCREW.UTILIZATION", "Tr30x6", 2000, 20, 800, "fixed-supported", options),
  );
});
