import { catalogParts } from "../../src/catalog/catalog";
import { attempt, ScrewSheetError } from "../../src/errors";
import { orderCode } from "../../src/sales/order/build";
import { checkOrder } from "../../src/sales/order/check";
import { codeTokens } from "../../src/sales/order/code";
import { configure } from "../../src/sales/order/configure";
import { choiceText } from "../../src/sales/order/choice-texts";
import { ordersIn, ordersOfPart } from "../../src/sales/order/orders";
import { neededItems } from "../../src/sales/quote/list/needed-items";
import { call } from "../support/call";

const offered = (text, key, settings = {}) =>
  configure(text, settings).choices.find((choice) => choice.key === key)?.offered;

test("whatever is offered for a catalog part gives a code that the maker does not refuse", () => {
  const refused = [];
  for (const { part } of catalogParts().filter((_, index) => index % 5 === 0)) {
    const first = { letter: "Z", length: "400" };
    const others = configure(part, first).choices.flatMap(({ key, offered }) =>
      offered.slice(0, 6).map((value) => ({ ...first, [key]: value, text: choiceText(key, value) })),
    );
    if (others.length === 0) refused.push(part);
    for (const settings of others) {
      const { code } = configure(part, settings);
      const [order] = typeof code === "string" ? ordersIn(code) : [];
      const words = order && codeTokens(order).map(([, meaning]) => meaning);
      if (
        !order ||
        checkOrder(code as string).verdict === "Not offered" ||
        /undefined/.test(`${words}${settings.text}`)
      ) {
        refused.push([part, settings, code]);
      }
    }
  }
  expect(refused.slice(0, 5)).toEqual([]);
});

test("only what exists is offered", () => {
  expect(offered("SGS 8/12", "hand")).toEqual(["RH"]);
  expect(offered("SGS 9.7/25.4", "nut")).toEqual(["SGS 9.7/25.4", "SGS 9.7/25.4 SFT"]);
  expect(offered("KGT 16x2", "nut", { hand: "LH" })).toEqual(["KGT 16x2 FGI LH 3 N"]);
  expect(offered("KGE 16x50", "accuracy", { length: "1200" })).toEqual(["G9", "G7", "G5"]);
  expect(offered("KGE 16x50", "accuracy", { length: "1201" })).toEqual(["G9"]);
  expect(offered("KGT 16x5", "backlash", { scope: "nut" })).toEqual(["A"]);
  expect(offered("R36-10B2-SSV", "scope")).toEqual(["nut"]);
});

test.each([
  ["SGS 10/50 SBM", { hand: "LH", length: "500" }, "SGS 10/50 SBM LH 500 G9 O G"],
  ["KGT 16x5 FGR RH 1 S", { hand: "LH", length: "1,2 m" }, "KGT 16x5 FGR LH 1 S 1200 G9 A O G"],
  ["KGT 20x20 FGR RH 4 N", { scope: "screw", length: "500" }, "KGT 20x20 RH 500 G9 O G (root 17.3)"],
  ["R25-5T4-FSI", {}, "R25-5T4-FSI"],
  ["FTN 30 AR", {}, "FTN 30 AR"],
  ["R16-5T3-FSI", { length: "700" }, "R16-5 L=700 + R16-5T3-FSI"],
  ["R16-5T3-FSI", { length: "700", shaft: "whole" }, "R16-5-1000 + R16-5T3-FSI"],
  ["R16-5-2000", {}, "R16-5-2000"],
  ["Tr36x6", { scope: "complete", letter: "a", length: "500" }, "KQX 36 AR 500 + HDL 36 AR"],
])("%s with %j is %s", (text, settings, code) => {
  expect(configure(text, settings).code).toBe(code);
});

test.each([
  "KGT 16x5 FGR RH 1 S 350 G7 A E M",
  "KGT 16x5 FGR RH 1 S A M",
  "SGS 18/100 RH 350 G9 O G",
  "SGS 10/50 SFM RH 350 G7 O G",
  "SGS 8/12 SFM LH 500 G9 O G",
  "KGE 16x50 FBE RH 3 S 1500 G5 A O G",
  "RGS 10x3 RFM RH",
  "BIG 50 RL",
  "1-5 Stub Acme L=500",
  "DFU2005-4 L=1000",
  "KTS 36 AR 900",
])("the pasted code %s is never changed", (code) => {
  expect(configure(code, {}).code).toBe(code);
});

test("no part turns into another", () => {
  const changed = catalogParts().flatMap(({ part }) => {
    const code = attempt(() => orderCode(part, 900, { cut: true }));
    return typeof code === "string" && configure(code, {}).code !== code
      ? [[code, configure(code, {}).code]]
      : [];
  });
  expect(changed.slice(0, 5)).toEqual([]);
});

test("neither a length nor a Conti letter is made up", () => {
  expect(configure("SGS 10/50", {})).toMatchObject({ length: "", code: expect.any(ScrewSheetError) });
  const { code, letter } = configure("Tr36x6", { scope: "complete", hand: "LH", length: "500" });
  expect([letter, code]).toEqual(["", "KQX Tr36x6 LH 500 + HDL"]);
  expect(checkOrder(code as string).verdict).toBe("Not checked");
});

test("a template for the whole catalog, once filled in, prices every part", () => {
  const parts = catalogParts().filter(({ family, root_mm }) => family !== "trap" && root_mm);
  const items = neededItems(parts.flatMap(ordersOfPart));
  const list = [["item", "unit", "price"], ...items.map(({ name, unit }, row) => [name, unit, row + 1])];
  const codes = parts.map(({ part }) => [configure(part, { length: "500" }).code]);
  expect(call("QUOTE.PRICE", codes, 1, list).filter(([price]) => typeof price !== "number")).toEqual([]);
});
