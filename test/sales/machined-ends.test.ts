import { configure } from "../../src/sales/order/configure";
import { call } from "../support/call";

const LIST = [
  ["item", "unit", "price"],
  ["SFU1605", "m", 36],
  ["SFU1605 nut", "piece", 24.5],
  ["machining", "piece", 58],
];

test.each([
  ["SFU1605", "", "SFU1605-4 L=1000"],
  ["SFU1605", "scope=screw", "SFU1605 L=1000 without nut"],
  ["R16-5T3-FSI", "", "R16-5-1000 + R16-5T3-FSI"],
  ["Tr30x6", "type=KQX", "KQX 30 AR 1000"],
  ["Tr30x6", "type=KQX FTN", "KQX 30 AR 1000 + FTN 30 AR"],
  ["1-5 Acme", "", "1-5 Acme L=1000"],
  ["THK BNF 2512-2.5", "", undefined],
  ["Rexroth FDM-E-C 40x10Rx6-6", "", undefined],
  ["HIWIN R32-10T4-FSI", "", undefined],
])("ends=E on %s (%s) is written and read back", (part, options, expected) => {
  const plain = call("ORDER.CODE", part, 1000, options);
  const code = call("ORDER.CODE", part, 1000, `ends=E; ${options}`);
  const parsed = (text, field, language?) => call("ORDER.PARSE", text, field, language);
  expect(code).toBe(`${expected ?? plain} (ends E)`);
  expect([parsed(code, "ends"), parsed(plain, "ends")]).toEqual(["E", ""]);
  for (const field of ["part", "scope", "length_mm"]) expect(parsed(code, field)).toBe(parsed(plain, field));
  expect(parsed(code, "description")).toBe(`${parsed(plain, "description")}, ends machined to drawing`);
  expect(parsed(code, "description", "de")).toMatch(/Enden nach Zeichnung bearbeitet$/);
  expect(call("ORDER.CHECK", code)).toMatch(/^Not checked: .*machines the ends/);
  expect([call("ORDER.CODE", code), configure(code, {}).code]).toEqual([code, code]);
  expect([call("ORDER.CODE", code, undefined, "ends=O"), configure(code, { ends: "O" }).code]).toEqual([
    plain,
    plain,
  ]);
});

test("the ends are charged as machining, on top of the parts or of the whole code", () => {
  const code = call("ORDER.CODE", "SFU1605", 1000, "ends=E");
  expect(call("QUOTE.PRICE", code, 1, LIST)).toBe(36 + 24.5 + 58);
  expect(call("QUOTE.PRICE", code, 1, [LIST[0], ["SFU1605-4 L=1000", "piece", 55], LIST[3]])).toBe(55 + 58);
  expect(call("QUOTE.PRICE", code, 1, [...LIST, [code, "piece", 99]])).toBe(99);
  expect(call("QUOTE.PRICE", code, 1, LIST.slice(0, 3)).message).toMatch(/machining/);
});

test("a nut has no ends", () => {
  expect(call("ORDER.CODE", "SFU1605", undefined, "scope=nut; ends=E").message).toMatch(
    /nut alone has no ends/,
  );
});
