import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { asCallArgument } from "../../functions/formula-text";
import { FUNCTIONS } from "../../functions/index";
import { run } from "../../functions/runner/run";
import { ScrewSheetError } from "../../src/errors";
import { BUILD_TIMEOUT, builtDist } from "../browser/build";
import type { AddInFunctions, Metadata } from "./host/add-in";
import { startOffice } from "./host/in-node";

let script: string;
let metadata: Metadata;

beforeAll(async () => {
  const dist = await builtDist();
  script = readFileSync(path.join(dist, "functions.js"), "utf8");
  metadata = JSON.parse(readFileSync(path.join(dist, "functions.json"), "utf8"));
}, BUILD_TIMEOUT);

describe("the built functions.js under the real office.js", () => {
  let addIn: AddInFunctions;
  let page: any;

  beforeAll(async () => {
    const { window, excel } = await startOffice(metadata);
    vm.runInContext(script, window);
    addIn = excel.addIn;
    page = window;
  });

  test("gives the makers' own figures", async () => {
    const answers = await Promise.all([
      addIn.call("SPEEDY.FPER", [[["10/50"]], [[200]]]),
      addIn.call("BALLSCREW.L10", [[["KGT 16x5 FGR"]], [[2000]]]),
      addIn.call("TRAP.PV", [[["FTN 30 AR"]], [[1200]], [["2.8 m/min"]]]),
    ]);
    expect(answers).toEqual([
      [[expect.closeTo(1060.5, 1)]],
      [[expect.closeTo(216e6, 0)]],
      [[expect.closeTo(22.5, 1)]],
    ]);
  });

  test("answers every function's example as the runner does", async () => {
    const calls = FUNCTIONS.map(async (declaration) => {
      const args = declaration.example.args.map(asCallArgument);
      const expected = run(declaration, args).map((row) =>
        row.map((cell) =>
          cell instanceof ScrewSheetError ? { error: cell.code, message: cell.message } : cell,
        ),
      );
      const answer = await addIn.call(declaration.name, args as any);
      // JSON has no negative zero.
      expect([declaration.name, answer]).toEqual(JSON.parse(JSON.stringify([declaration.name, expected])));
    });
    await Promise.all(calls);
  });

  test("fails a call with its code and message", async () => {
    const answers = await Promise.all([
      addIn.call("BALLSCREW.L10", [[[12_000]], [[null]]]),
      addIn.call("BALLSCREW.L10", [[["KGT 17x5 FGR"]], [[2000]]]),
    ]);
    expect(answers).toEqual([
      [[{ error: "#VALUE!", message: expect.stringMatching(/load/) }]],
      [[{ error: "#N/A", message: expect.stringContaining("17x5") }]],
    ]);
  });

  test("fails a bad row alone, and leaves a blank row blank", async () => {
    const loads = [[2000], ["heavy"], [null], [{ error: "#DIV/0!" }], [4000]];
    expect(await addIn.call("BALLSCREW.L10", [[[12_000]], loads])).toEqual([
      [216e6],
      [{ error: "#VALUE!", message: expect.stringContaining("heavy") }],
      [""],
      [{ error: "#DIV/0!" }],
      [27e6],
    ]);
  });

  test("passes each error on, alone and in a spill, and names one that an add-in cannot return", async () => {
    const [returned, named] = [
      ["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"],
      ["#NAME?", "#REF!", "#SPILL!"],
    ];
    const cells = [...returned, ...named].map((error) => [{ error }]);
    const expected = [
      ...returned.map((error) => ({ error })),
      ...named.map((code) => ({ error: "#VALUE!", message: expect.stringContaining(code) })),
    ];
    const alone = await Promise.all(cells.map((row) => addIn.call("SCREW.RPM", [[[5]], [row]])));
    expect(alone.flat(2)).toMatchObject(expected);
    expect((await addIn.call("SCREW.RPM", [[[5]], cells])).flat()).toMatchObject(expected);
  });

  test("on the web, refuses a result that the host would not take, and delivers one just below", async () => {
    const grid = (rowCount: number) =>
      addIn.call("SCREW.RPM", [
        Array.from({ length: rowCount }, (_, row) => [7 + row / 97]),
        [Array.from({ length: 500 }, (_, column) => 1 + column / 7)],
      ]);
    const { Office } = page;
    const context = Object.create(Office.context, { platform: { value: Office.PlatformType.OfficeOnline } });
    page.Office = Object.create(Office, { context: { value: context } });
    const [[refusal]] = (await grid(600)) as any;
    expect(refusal).toEqual({
      error: "#VALUE!",
      message: expect.stringMatching(/5 MB.* \d+ of these 600 rows/),
    });
    const fitting = Number(/(\d+) of these/.exec(refusal.message)![1]);
    expect(fitting).toBeGreaterThan(500);
    expect(await grid(fitting)).toHaveLength(fitting);
    page.Office = Office;
  });
});

describe("the built functions.js with nothing but the CustomFunctions global", () => {
  const associated: Record<string, (...args: unknown[]) => any> = {};

  beforeAll(() => {
    const CustomFunctions: any = { associate: (id: string, call: any) => (associated[id] = call) };
    vm.runInNewContext(script, { CustomFunctions });
    // As in Excel, this is missing while the script loads.
    CustomFunctions.Error = class {
      constructor(
        readonly code: string,
        readonly message: string,
      ) {}
    };
  });

  test("associates exactly the functions of functions.json", () => {
    expect(Object.keys(associated)).toEqual(metadata.functions.map(({ id }) => id));
  });

  test.each([
    ["no invocation", [[[12_000]], [[2000]]]],
    ["an invocation without an address", [[[12_000]], [[2000]], null, {}]],
    ["an invocation in place of an omitted argument", [[[12_000]], [[2000]], { address: "Sheet1!A1" }]],
    ["single values", [12_000, 2000, null, {}]],
  ])("calculates with %s", (_, args) => {
    expect(associated.BALLSCREW_L10(...args)).toEqual([[216e6]]);
  });

  test("gives a result of any size off the web", () => {
    const speeds = [Array.from({ length: 500 }, (_, column) => 1 + column / 7)];
    expect(associated.SCREW_RPM(Array(700).fill([7]), speeds)).toHaveLength(700);
  });

  test("makes one error object for a cause, however many rows have it", () => {
    const results = associated.BALLSCREW_L10(
      [[12_000]],
      Array.from({ length: 1000 }, () => [{ code: "#N/A" }]),
    );
    expect([results.length, new Set(results.flat()).size]).toEqual([1000, 1]);
  });

  test("refuses a picture or a data type", () => {
    const [[error]] = associated.BALLSCREW_L10([[12_000]], [[{ type: "Entity" }], [1]]);
    expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringContaining("data type") });
  });
});
