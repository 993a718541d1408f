import fc from "fast-check";
import { catalogParts } from "../../src/catalog/catalog";
import { stockLetterOf } from "../../src/makers/conti/types";
import { SPEEDY_NUTS, whyNoSpeedyNut } from "../../src/makers/eichenberger/speedy-nuts";
import { ScrewSheetError } from "../../src/errors";
import { call, column, expectRefusal } from "../support/call";

const code = (...args) => call("ORDER.CODE", ...args);
const parse = (text, field?) => call("ORDER.PARSE", text, field);

/** Builds a code again from nothing but its parsed fields. */
function rebuilt(text) {
  const names = ["scope", "accuracy", "backlash", "ends", "assembly", "type", "letter"];
  return code(
    parse(text, "part"),
    parse(text, "length_mm"),
    names.map((name) => [name, parse(text, name)]),
  );
}

describe.each([
  // Eichenberger Main Catalogue, pp. 7, 43, 55 and 79
  ["KGT 16x5 FGR RH 1 S 350 G7 A E M", "KGT 16x5 FGR RH 1 S", 350, "accuracy=G7; ends=E; assembly=M"],
  ["KGT 16x5 RH 350 G7 O G", "KGT 16x5", 350, "scope=screw; accuracy=G7"],
  ["KGT 16x5 FGR RH 1 S A M", "KGT 16x5 FGR RH 1 S", undefined, "scope=nut; assembly=M"],
  ["KGE 16x50 FBE RH 3 S 450 G9 A E M", "KGE 16x50 FBE", 450, "ends=E; assembly=M"],
  ["KGE 16x50 RH 450 G9 O G", "KGE 16x50 FBE", 450, "scope=screw"],
  ["KGE 16x50 FBE RH 3 S A G", "KGE 16x50 FBE", undefined, "scope=nut"],
  ["SGS 18/100 SFM RH 350 G9 E M", "SGS 18/100 SFM", 350, "ends=E; assembly=M"],
  ["SGS 18/100 RH 350 G9 O G", "SGS 18/100", 350, "scope=screw"],
  ["SGS 18/100 SFM RH G", "SGS 18/100 SFM", undefined, "scope=nut"],
  ["RGS 10x3 RFM RH 350 G9 E M", "RGS 10x3", 350, "ends=E; assembly=M"],
  ["RGS 10x3 RH 350 G9 O G", "RGS 10x3", 350, "scope=screw"],
  ["RGS 10x3 RFM RH", "RGS 10x3", undefined, "scope=nut"],
  // Conti, stock numbers for ordering screws and nuts
  ["KQX 30 AR 2345", "Tr30x6", 2345, "type=KQX"],
  ["KQX 50 AR 2000", "Tr50x8", 2000, "type=KQX"],
  ["KQX 40 ER 2500", "Tr40x40", 2500, "type=KQX"],
  ["FTN 20 AR", "Tr20x4", undefined, "type=FTN"],
  ["HDL 40 IR", "Tr40x10", undefined, "scope=nut; type=HDL"],
  ["HSN 20 AR", "HSN Tr20x4", undefined, undefined],
  ["BIG 50 RL", "Tr50x3 LH", undefined, "type=BIG"],
  ["MZP 60 AR", "Tr60x9", undefined, "type=MZP"],
  // WMH Herion, pp. E 12 and E 17
  ["R16-5-0500", "R16-5", 500, undefined],
  ["R16-5T3-FSI", "R16-5T3-FSI", undefined, undefined],
])("the printed code %s", (printed, part, length, options) => {
  test("is built, and comes back from its fields", () => {
    expect(code(part, length, options)).toBe(printed);
    expect(rebuilt(printed)).toBe(printed);
  });

  test("is kept when it is given as the part, however it is typed", () => {
    expect(code(printed)).toBe(printed);
    expect(code(` ${printed.toLowerCase().replaceAll(" ", "\u00a0 ")}`)).toBe(printed);
  });
});

test("every catalog part round-trips in every scope, and no two parts share a complete code", () => {
  const names = catalogParts().flatMap((part) => {
    if (part.family === "trap" || part.part === "R36-10B2-SSV") return [];
    if (part.family !== "speedy") return part.part;
    return SPEEDY_NUTS.filter((nut) => !whyNoSpeedyNut(part, nut)).map((nut) => `${part.part} ${nut}`);
  });
  const completeCodes = names.map((name) => {
    const isShaft = /^R[\d-]+$/.test(name);
    const codes = isShaft
      ? [code(name)]
      : ["complete", "screw", "nut"].map((scope) => code(name, 500, `scope=${scope}`));
    for (const each of codes) {
      expect(each).toEqual(expect.any(String));
      expect(rebuilt(each)).toBe(each);
      expect(call("CATALOG.GET", each, "root_mm")).toEqual(call("CATALOG.GET", name, "root_mm"));
    }
    expect(parse(codes[0], "part")).toBe(call("CATALOG.GET", name, "part"));
    return codes[0];
  });
  expect(new Set(completeCodes).size).toBe(names.length);
});

test("a Conti thread has a stock number only where its letter is known or given", () => {
  const threads = catalogParts().filter(({ family }) => family === "trap");
  expect(threads.filter(stockLetterOf)).toHaveLength(9);
  for (const thread of threads) {
    const built = code(thread.part, 1000, "type=KTS");
    if (stockLetterOf(thread)) expect(parse(built, "part")).toBe(thread.part);
    else expectRefusal(built, "#N/A", "letter");
  }
  expect(code("Tr36x6 LH", 1000, "type=KTS; letter=a")).toBe("KTS 36 AL 1000");
  expect(parse("KTS 36 AL 1000", "length_mm")).toBe(1000);
  expectRefusal(parse("KTS 36 AL 1000", "part"), "#N/A", "letter A");
});

test.each([
  [["SGS 6.35/25.4 g8", 200], "SGS 6.35/25.4 SFM RH 200 G9 O G (g8)"],
  [["KGT 20x10 FBR RH 2x3.5 S", 900], "KGT 20x10 FBR RH 2 S 900 G9 A O G (2x3.5)"],
  [["KGT 20x20 FGR RH 4 N", 900, "scope=screw"], "KGT 20x20 RH 900 G9 O G (root 17.3)"],
  [["KGT 16x5 FGR", 900, "scope=screw"], "KGT 16x5 RH 900 G9 O G"],
  [['1/4" x 1/2"', "1.2 m"], "SGS 6.35/12.7 SFM RH 1200 G9 O G"],
  [["SGS 11.2/30.48 bronze", 300], "SGS 11.2/30.5 SBM RH 300 G9 O G"],
  [["SGS 10/50 MSX", 300], "SGS 10/50 MSX RH 300 G9 O G"],
  [["SGS 10/50 SFM RH 350 G9 E M", 400, "assembly=separate"], "SGS 10/50 SFM RH 400 G9 E G"],
  [["SGS 10/50 SFM RH 350 G9 E M", undefined, "scope=nut; assembly=G"], "SGS 10/50 SFM RH G"],
  [["R16-5T3-FSI", 1000], "R16-5-1000 + R16-5T3-FSI"],
  [["R16-5T3-FSI", 1000.5], "R16-5-2000 + R16-5T3-FSI"],
  [["R16-5T3-FSI", 120, "scope=screw"], "R16-5-0500"],
  [["FTN 30 AR", 800, "type=KQX"], "KQX 30 AR 800 + FTN 30 AR"],
  [["SCREW KQX50AR2000"], "KQX 50 AR 2000"],
])("ORDER.CODE of %j is %s", (args, expected) => {
  expect(code(...args)).toBe(expected);
});

test.each([
  [["SGS 10/50"], "#VALUE!", /length is required/],
  [["SGS 10/50", 1.2], "#VALUE!", /1\.2 m/],
  [["SGS 10/50", 300, "accuracy=G7"], "#VALUE!", /G9 or GX/],
  [["SGS 10/50", 300, "backlash=R"], "#VALUE!", /has no backlash/],
  [["SGS 10/50", 300, "type=KQX"], "#VALUE!", /Conti/],
  [["SGS 10/50", 300, "acuracy=G9"], "#VALUE!", /nearest is accuracy/],
  [["SGS 8/12 LH", 300], "#N/A", /nearest: SGS 8\/12/],
  [["SFU1606", 300], "#N/A", /nearest/],
  [["SGS 6.35/25.4", 300], "#N/A", /g8.*g10/],
  [["KGT 16x5 FGR", 300], "#N/A", /1 N.*1 S/],
  [["KGT 20x20", 300, "scope=screw"], "#N/A", /Name one/],
  [["R16-5T3-FSI", 3001], "#N/A", /longest is R16-5-3000/],
  [["R36-10B2-SSV", 500], "#N/A", /no 36x10 shaft/],
  [["R16-5", 500, "scope=complete"], "#VALUE!", /is a shaft/],
  [["Tr30x6", 500], "#VALUE!", /type is required/],
  [["Tr30x6", 500, "type=KQX; letter=B"], "#VALUE!", /letter of Tr30x6 is A/],
  [["Tr30x5", 500, "type=KQX; letter=A"], "#VALUE!", /letter of Tr30x6/],
  [["Tr8x8(P2)", 500, "type=KQX; letter=A"], "#N/A", /not in Conti's catalog/],
  [[18537, 500], "#VALUE!", /date/],
])("ORDER.CODE refuses %j", (args, errorCode, message) => {
  expectRefusal(code(...args), errorCode, message);
});

test("ORDER.PARSE fills a table of codes against fields, and leaves out what a code has no place for", () => {
  const fields = [["scope", "nut_type", "hand", "length_mm", "accuracy", "backlash", "ends", "assembly"]];
  const codes = column("KGT 16x5 FGR LH 1 S 350 G7 R E M", "SGS 18/100 RH 350 G9 O G", "BIG 50 RL", null);
  expect(parse(codes, fields)).toEqual([
    ["complete", "FGR", "LH", 350, "G7", "R", "E", "M"],
    ["screw", "", "RH", 350, "G9", "", "O", "G"],
    ["nut", "BIG", "LH", "", "", "", "", ""],
    Array(8).fill(""),
  ]);
});

test.each([
  [
    "KGT 16x5 FGR RH 1 S 350 G7 R E M",
    "Carry ball screw 16x5, right-hand, 350 mm long, threaded nut FGR with wipers, class G7, reduced backlash, ends machined to drawing, assembled",
  ],
  ["SGS 10/50 SBM LH G", "Bronze flange nut SBM for Speedy high-helix lead screw 10/50, left-hand"],
  ["R16-5-1000", "WMH ball screw shaft 16x5, right-hand, 1000 mm long, without nut"],
  ["KQX 50 AR 2000", "Trapezoidal screw Tr50x8 KQX, right-hand, 2000 mm long, without nut"],
])("%s is put into words", (text, words) => {
  expect(parse(text)).toBe(words);
});

test("any jumble of tokens gets an answer or a refusal, and a code that is built is stable", () => {
  const tokens = (
    "SGS KGT KGE RGS KQX FTN 10/50 6.35/25.4 16x5 20x10 20x20 10x3 R16-5 R16-5T3-FSI Tr30x6 30AR 36AL SFM SFV FGR FBR " +
    "MSX RH LH 1 2 S N 0 350 7000 G9 G7 GX IT5 A R O E G M (g8) (2x3.5) root + __proto__"
  ).split(" ");
  const starts = ["", "SGS 10/50", "KGT 16x5", "KGT 20x10 FBR", "RGS 10x3", "R16-5", "KQX 30 AR", "Tr36x6"];
  const jumble = fc
    .tuple(fc.constantFrom(...starts), fc.array(fc.constantFrom(...tokens), { maxLength: 5 }))
    .map((words) => words.flat().join(" "));
  fc.assert(
    fc.property(fc.oneof({ arbitrary: jumble, weight: 5 }, fc.string()), (text) => {
      const built = code(text);
      for (const result of [built, parse(text), parse(text, "part"), call("ORDER.CHECK", text)]) {
        expect(result instanceof ScrewSheetError ? result.message : result).not.toMatch(
          /undefined|NaN|failed on/,
        );
      }
      if (typeof built === "string" && built !== "") expect(code(built)).toBe(built);
    }),
    { seed: 4, numRuns: 3000 },
  );
});
