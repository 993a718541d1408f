import DxfParser from "dxf-parser";
import { SaxesParser } from "saxes";
import { dxfOf } from "../../src/drawing/dxf";
import { driveTorsion, warningsOf } from "../../src/drawing/findings";
import { PAPER, paperLayout } from "../../src/drawing/layout";
import { textWidth } from "../../src/drawing/lettering";
import { CAPITAL_HEIGHT } from "../../src/drawing/shapes";
import { svgOf } from "../../src/drawing/svg";
import { endOf } from "../../src/sizing/bearings/ends";
import { FIXED_UNITS, FLOATING_UNITS, unitName } from "../../src/sizing/bearings/units";
import { expectNear } from "../support/call";
import { shaft } from "./shafts";

const usual = (more = {}) => shaft("SFU1605", "THK BK12", "THK BF12", more);

/** Parses strictly, and gives the elements' names and each text. */
function readSvg(svg: string) {
  const [tags, texts] = [new Set(), [] as string[]];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => tags.add(name));
  parser.on("text", (text) => text.trim() && texts.push(text));
  parser.write(svg).close();
  return { tags: [...tags].sort(), texts, prose: texts.join(" ") };
}

const readDxf = (dxf: string): any => new DxfParser().parseSync(dxf);

describe("the SVG", () => {
  test("has every figure of both ends, and its basis", () => {
    const { texts, prose } = readSvg(svgOf(usual({ hasKeyway: true, accuracy: "C5", project: "Gantry" })));
    const drive = ["Ø12 h7", "25", "M12x1-6g", "14", "Ø10 h7", "15", "3 N9", "1.8", "12", "1.5"];
    const far = ["Ø9.6 0/-0.2", "1.15 +0.14/0", "8", "11"];
    const whole = ["800 threaded", "865 overall", "0.02", "0.008", "0.005", "Right hand", "C5"];
    const title = ["FOR APPROVAL", "Gantry", "SFU1605-4", "2026-01-05"];
    expect(texts).toEqual(expect.arrayContaining([...drive, ...far, ...whole, ...title]));
    for (const words of ["chamfers 0.5 × 45°", "class 6g", "keyway centred", "B-770", "not seen"])
      expect(prose).toContain(words);
  });

  test("names a left hand, a plain end, and run-outs that the table lacks", () => {
    expect(readSvg(svgOf(shaft("Tr20x4 LH", "THK BK12"))).prose).toMatch(/left hand.*cut plain/s);
    expect(readSvg(svgOf(shaft("SGS 6/25", "THK EK4"))).prose).toContain("Run-outs are to be agreed");
  });
});

describe("the DXF, read by a second library", () => {
  const { header, entities, blocks } = readDxf(dxfOf(usual({ hasKeyway: true })));

  test("has one closed contour in mm at 1:1", () => {
    const [contour, ...others] = entities.filter(({ layer }) => layer === "OUTLINE");
    expect([header.$INSUNITS, contour.shape, others]).toEqual([4, true, []]);
    const top = contour.vertices.filter(({ y }) => y > 0).map(({ x, y }) => `${x} ${2 * y}`);
    const drive = ["0 9", "0.5 10", "15 10", "15 11", "15.5 12", "54 12", "54 16"];
    const far = ["854 16", "854 10", "862 10", "862 9.6", "863.15 9.6", "863.15 10", "864.5 10", "865 9"];
    expect(top.sort()).toEqual([...drive, ...far].sort());
  });

  test("has real dimensions on the right steps, each with its picture", () => {
    const dimensions = entities.filter(({ type }) => type === "DIMENSION");
    const spans = dimensions.map(
      ({ angle, linearOrAngularPoint1: from, linearOrAngularPoint2: to, block }) => {
        const { text } = blocks[block].entities.find(({ type }) => type === "TEXT");
        const place =
          angle === 90
            ? `${Number(Math.abs(to.y - from.y).toFixed(3))} at ${from.x}`
            : [from.x, to.x].sort((a, b) => a - b).join("–");
        return `${text}: ${place}`;
      },
    );
    expect(spans).toEqual(
      expect.arrayContaining([
        "865 overall: 0–865",
        "800 threaded: 54–854",
        "15: 0–15",
        "14: 15–29",
        "25: 29–54",
        "12: 1.5–13.5",
        "8: 854–862",
        "1.15 +0.14/0: 862–863.15",
        "11: 854–865",
        "Ø10 h7: 10 at 0.5",
        "M12x1-6g: 12 at 22",
        "Ø12 h7: 12 at 39",
        "Ø10 h7: 10 at 860.4",
        "Ø9.6 0/-0.2: 9.6 at 863.15",
      ]),
    );
  });
});

test("a user's text stays text", () => {
  const project = '<b>&"x"</b>\n0\nEOF\u0001 %%c ^J \\U+0041';
  const { tags, prose } = readSvg(svgOf(usual({ project })));
  expect(tags).toEqual(["path", "rect", "style", "svg", "text"]);
  expect(prose).toContain('<b>&"x"</b> 0 EOF');
  const { entities } = readDxf(dxfOf(usual({ project })));
  const written = entities.flatMap(({ type, text }) => (type === "TEXT" ? text : [])).join(" ");
  expect(written).toMatch(/<b>&"x"<\/b> 0 EOF.*Sources/);
  expect(written).not.toMatch(/%%|\^J|\\U\+/);
  expect(() => usual({ project: "x".repeat(121) })).toThrow("121 characters");
});

describe("findings", () => {
  test("a seat above the root is a warning, on the drawing too", () => {
    const thin = shaft("Tr20x4", "THK BK17");
    expect(warningsOf(thin).map(String)).toEqual([
      expect.stringMatching(/17 mm for THK BK17 exceeds the root/),
    ]);
    expect(readSvg(svgOf(thin)).prose).toContain("Warning: The seat");
    expect(warningsOf(usual())).toEqual([]);
  });

  test("the journal takes π·d³/16 · 147/√3, where d is less the keyway's depth", () => {
    expectNear(driveTorsion(usual()).permissibleNm, 16.664, 1e-3);
    expectNear(driveTorsion(usual({ hasKeyway: true })).permissibleNm, 9.188, 1e-3);
    const verdicts = [undefined, 16, 17].map((torqueNm) => driveTorsion(usual({ torqueNm })).verdict);
    expect(verdicts).toEqual(["not checked", "pass", "fail"]);
  });

  test("what cannot be made is refused", () => {
    expect(() => shaft("SFU1605", "THK BK12", "THK BF20")).toThrow("THK BF20 cannot be turned");
    expect(() => shaft("SFU1204", "THK EK8", undefined, { hasKeyway: true })).toThrow("no keyway");
    expect(() => usual({ spanMm: 20 })).toThrow("the nut alone");
  });
});

describe("on paper", () => {
  function boundsOf({ at: [x, y], text, size, anchor, isUpright, isBold }) {
    const [length, height] = [textWidth(text, size, isBold), size * CAPITAL_HEIGHT];
    const start = anchor ? -length / 2 : 0;
    return isUpright
      ? [x - height, y + start, x, y + start + length]
      : [x + start, y, x + start + length, y + height];
  }
  const meet = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

  /** Texts that leave the frame, or touch another text or a level or upright line. */
  function collisions(drawn) {
    const shapes = paperLayout(drawn).flatMap((shape): any =>
      shape.kind === "dimension" ? [...shape.lines, shape.text] : shape,
    );
    const texts = shapes
      .filter(({ kind }) => kind === "text")
      .map((text) => ({ ...text, bounds: boundsOf(text) }));
    const lines = shapes
      .flatMap(({ points = [], form }) =>
        points
          .slice(form === "open" ? 1 : 0)
          .map((to, index) => [points.at(form === "open" ? index : index - 1), to]),
      )
      .filter(([from, to]) => from[0] === to[0] || from[1] === to[1])
      .map(([[x1, y1], [x2, y2]]) => [
        Math.min(x1, x2),
        Math.min(y1, y2),
        Math.max(x1, x2),
        Math.max(y1, y2),
      ]);
    const { margin, width, height } = PAPER;
    return texts
      .filter(
        ({ bounds }, index) =>
          !meet(bounds, [margin, margin, width - margin, height - margin]) ||
          lines.some((line) => meet(bounds, line)) ||
          texts.slice(0, index).some((other) => meet(bounds, other.bounds)),
      )
      .map(({ text }) => text);
  }

  test.each(FIXED_UNITS.map((unit) => [unitName(unit), unit] as const))(
    "no text collides with %s",
    (name, unit) => {
      const floating = FLOATING_UNITS.findLast(
        ({ journalMm }) => journalMm >= 8 && journalMm <= unit.journalMm,
      );
      const keyways = endOf(unit).key_len_mm ? [false, true] : [false];
      const faults = [];
      for (const diameter of [Math.max(unit.journalMm + 3, ...unit.screwsMm), 2 * unit.journalMm + 2]) {
        const part = {
          part: "Own screw",
          maker: "own",
          family: "ball",
          source: "Own table",
          hand: "RH",
          nominal_mm: diameter,
          root_mm: diameter - 4,
          lead_mm: 5,
        };
        for (const far of [undefined, name, floating && unitName(floating)]) {
          for (const hasKeyway of keyways) {
            const texts = collisions(
              shaft("SFU1605", name, far, { part, hasKeyway, project: "Wide words ".repeat(10) }),
            );
            if (texts.length > 0) faults.push(`${diameter} mm, ${far}, ${hasKeyway}: ${texts}`);
          }
        }
      }
      expect(faults).toEqual([]);
    },
  );
});
