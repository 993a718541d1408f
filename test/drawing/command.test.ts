import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeDrawing } from "../../cli/drawing";
import { Refusal } from "../../cli/refusal";
import { scratchFolder } from "../ship/commands";

const folder = scratchFolder();

function run(changes, part = "SFU1605") {
  const flags = { span: "0.8 m", drive: "THK BK12", far: "THK BF12", out: "refused.svg", ...changes };
  flags.out = path.join(folder, flags.out);
  const words = Object.entries<any>(flags).flatMap(([flag, values]) =>
    [values].flat().map((value) => `--${flag}=${value}`),
  );
  writeDrawing([part, ...words]);
  return readFileSync(flags.out, "utf8");
}

afterEach(() => jest.restoreAllMocks());

test("it writes the format that the file's name asks for, and tells of a weak journal", () => {
  const [log, error] = (["log", "error"] as const).map((name) =>
    jest.spyOn(console, name).mockImplementation(),
  );
  expect(run({ out: "shaft.svg", class: "c7", torque: "20 Nm" })).toMatch(/^<svg.*865 overall.*class C7/s);
  expect(log.mock.calls[0][0]).toContain("865 mm overall");
  expect(error.mock.calls).toEqual([[expect.stringContaining("fails in torsion")]]);
  expect(run({ out: "named.svg" }, "SFU1605 C5 L=800")).toMatch(/class C5.*its name says 800/s);
  expect(run({ out: "shaft.DXF", far: [] }, "KGT 16x5 FGR")).toMatch(/854 overall.*EOF\n$/s);
});

test.each([
  [{ span: [], drive: [] }, /needs --span and --drive/],
  [{ far: ["THK BF12", "THK BF10"] }, /--far is given twice/],
  [{ span: "0.8" }, /For metres/],
  [{ drive: "THK BF12" }, /floating/],
  [{ drive: "THK BK20" }, /cannot be turned/],
  [{ far: "THK EF8" }, /no shaft end/],
  [{ class: "C4" }, /--class is "C4"/],
  [{ out: "refused.pdf" }, /must end in .svg or .dxf/],
])("%j is refused, and writes nothing", (changes, cause) => {
  expect(() => run(changes)).toThrow(cause);
  expect(() => run(changes)).toThrow(Refusal);
  expect(existsSync(path.join(folder, "refused.svg"))).toBe(false);
});
