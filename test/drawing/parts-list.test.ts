import { partsListOf } from "../../src/drawing/parts-list";
import { LINES } from "../../src/makers";
import { entriesOfParts } from "../../src/sales/inquiry/parts-list";
import { goodsOf } from "../../taskpane/quote/inquiry/goods";
import { outcomeOf } from "../../taskpane/quote/inquiry/outcome";
import { call } from "../support/call";
import { shaft } from "./shafts";

const quoted = (list) => entriesOfParts(list, undefined).map((entry) => outcomeOf(entry, undefined).line);
const summary = ({ parts }) => parts.map(({ quantity, kind }) => `${quantity} ${kind}`);

test("the quote gets the order code with its overall length and ends, and both units", () => {
  const list = partsListOf(shaft("SFU1605", "THK BK12", "THK BF12"));
  expect(summary(list)).toEqual(["1 Screw", "1 Nut", "1 Fixed support unit", "1 Floating support unit"]);
  expect(quoted(list)).toMatchObject([
    { code: "SFU1605-4 L=865 (ends E)", quantity: 1, wishes: undefined },
    { description: "Fixed support unit THK BK12", quantity: 1 },
    { description: "Floating support unit THK BF12", quantity: 1 },
  ]);
});

test("two fixed units are one line, and a thread without a nut keeps a line for it", () => {
  expect(quoted(partsListOf(shaft("Tr20x4", "THK BK12", "THK BK12")))).toMatchObject([
    { code: "KQX 20 AR 908 (ends E)" },
    { description: "Nut for Tr20x4", code: undefined },
    { description: "Fixed support unit THK BK12", quantity: 2 },
  ]);
});

test("an axis with two screws takes everything twice", () => {
  const lines = quoted(partsListOf(shaft("SFU1605", "THK BK12", "THK BK12"), 2));
  expect(lines.map(({ quantity }) => quantity)).toEqual([2, 4]);
});

test("the class goes into the code where that has a place for it, and else becomes a wish", () => {
  const line = (part, accuracy) => quoted(partsListOf(shaft(part, "THK BK10", undefined, { accuracy })))[0];
  expect(line("KGT 16x5 FGR RH 1 S", "G7")).toMatchObject({
    code: "KGT 16x5 FGR RH 1 S 854 G7 A E G",
    wishes: undefined,
  });
  expect(line("SFU1605", "C5").wishes).toContain("class C5");
  const [entry] = entriesOfParts(
    partsListOf(shaft("SFU1605", "THK BK10", undefined, { accuracy: "C5" })),
    undefined,
  );
  expect(goodsOf(entry, undefined).beyond).toEqual(["class C5"]);
});

test.each(LINES.map((line) => [line.family, line] as const))(
  "%s screws reach the quote unchanged",
  (_, line) => {
    const parts = line.parts().filter(({ nominal_mm }) => nominal_mm >= 12);
    for (const part of parts.filter((__, index) => index % Math.ceil(parts.length / 6) === 0)) {
      const list = partsListOf(shaft("SFU1605", "THK EK6", undefined, { part }));
      expect([
        part.part,
        call("ORDER.PARSE", list.code, "length_mm"),
        call("ORDER.PARSE", list.code, "ends"),
      ]).toEqual([part.part, 838, "E"]);
      expect(quoted(list)[0].code).toBe(list.code);
    }
  },
);
