import { catalogParts, FAMILIES } from "../../src";
import { call, column, expectRefusal, records, spill } from "../support/call";

const nameOf = (text) => call("CATALOG.GET", text, "part");

describe("designations", () => {
  const names = catalogParts().map(({ part }) => part);

  test.each([
    ["as listed", (name) => name],
    ["in lower case without spaces", (name) => name.toLowerCase().replaceAll(" ", "")],
    ["with decimal commas and ×", (name) => name.replaceAll(".", ",").replace(/(\d)[x/](?!.*Acme)/, "$1 × ")],
    [
      "pasted with odd spaces and dashes",
      (name) => `\ufeff${name.replaceAll(" ", "\u00a0").replaceAll("-", "–").replace(/(\d)x/, "$1*")}\t`,
    ],
  ])("every part is found %s", (_, respell) => {
    expect(spill("CATALOG.GET", column(...names.map(respell)), "part").flat()).toEqual(names);
  });

  test.each([
    ["Speedy 10x50", "SGS 10/50"],
    ["SGS 10/50 LH bronze", "SGS 10/50 SBM LH"],
    ["SGS 18/100 SFM RH 350 G9 E M", "SGS 18/100"],
    ["SGS 6.35/25.4 SFM RH 350 G9 O G (g10)", "SGS 6.35/25.4 g10"],
    ["SGS 16.0/45.72", "SGS 16/45.7"],
    ['1/4" x 1/2"', "SGS 6.35/12.7"],
    ["⅜″/1″ LH", "SGS 9.7/25.4 LH"],
    ['1 1/4" x 3 3/4"', "SGS 32/96.5"],
    ["Rondo 10 x 3 left hand", "RGS 10x3 LH"],
    ["Carry 16x5 FBI", "KGT 16x5 FBI RH 3 S"],
    ["KGT 16x5 FGR RH 1 S 350 G7 A E M", "KGT 16x5 FGR RH 1 S"],
    ["KGT 20x10 FBR RH 2x3.5 S", "KGT 20x10 FBR RH 2x3.5 S"],
    ["Carry Speedline 16x50 FBE", "KGE 16x50 FBE RH 3 S"],
    ["WMH 16x5 FSI", "R16-5T3-FSI"],
    ["R16-5-500", "R16-5-0500"],
    ["Tr 40x14", "Tr40x14(P7)"],
    ["Tr 40x14 (P7) LH", "Tr40x14(P7) LH"],
    ["Tr 40x14 P14", "Tr40x14"],
    ["T8x2", "Tr8x2"],
    ["FCS40AR", "FCS 40 AR"],
    ["KQX 40 E R 2500", "Tr40x40(P8)"],
    ["HDL Tr36x6", "HDL Tr36x6"],
  ])("%s is %s", (text, name) => expect(nameOf(text)).toBe(name));

  test.each([
    ["SGS 10/51", "The nearest: SGS 10/50"],
    ["SGS 8/12 LH", "The nearest: SGS 8/12"],
    ["KGT 16x2 FGI", "KGT 16x2 FGI LH 3 N"],
    ["KGT 16x5 FGR RH LH", "two hands"],
    ["KGT 16x5 SFM", "no part"],
    ["KGT 20x10 FBR RH 2 S", /2x2.5.*2x3.5/],
    ["R16-5-1500", /R16-5-[12]000/],
    ["Tr20x20", /P4.*P5/],
    ["Tr10x10", "pitch"],
    ["Tr30x10(P3)", "whole multiple"],
    ["Tr10x1", "ISO 2904"],
    ["__proto__", "not the name of a part"],
  ])("%s is never guessed", (text, mention) => expectRefusal(nameOf(text), "#N/A", mention));
});

describe("fields", () => {
  test.each([
    ["KGT 16x5 FBI", "d2", 13],
    ["KGT 16x5 FBI", "D2", 27.8],
    ["KGT 16x5 FBI", "C₀", 22000],
    ["KGT 16x5 FBI", "Root diameter [mm]", 13],
    ["KGT 16x5 FBI", "BOLT CIRCLE", 38],
    ["Tr30x6", "d2", 27],
    ["Tr30x6", "d3", 23],
    ["Tr35x5", "D4", 35.5],
    ["Tr8x8(P2)", "root", 5.5],
    ["SGS 10/50", "D1", 26],
    ["RGS 10x3", "D1", 23.5],
    ["SGS 10/50 SBM", "nut_length_mm", 30],
    ["SGS 10/50 SFT", "nut_length_mm", 58],
    ["R16-5T3-FSI", "D4", 38],
    ["R16-5T3-FSR", "D4", 48],
    ["R16-5T3-FSI", "root_mm", 12.899],
    ["R40-40K2-FSC", "root_mm", 35.41],
    ["R16-5", "overrun_mm", 20],
    ["R32-32S2-FSH", "overrun_mm", 96],
    ["R50-50S2-FSH", "overrun_mm", 125],
    ["SGS 21/35", "on_request", true],
  ])("%s has %s = %p", (part, field, value) => expect(call("CATALOG.GET", part, field)).toBe(value));

  test("a value that is not given is #N/A, and an unknown field names the nearest", () => {
    expectRefusal(call("CATALOG.GET", "SGS 10/50", "dynamic_N"), "#N/A", "dynamic rating");
    expectRefusal(call("CATALOG.GET", "SGS 10/50", "Dw"), "#N/A", "no symbol Dw");
    expectRefusal(call("CATALOG.GET", "SGS 10/50", "rot_mm"), "#VALUE!", "root_mm");
    expectRefusal(call("CATALOG.GET", "SGS 10/50", "cstat"), "#VALUE!", "keep their case");
    expectRefusal(call("CATALOG.GET", "SGS 10/50", "__proto__"), "#VALUE!", "not a field");
  });
});

describe("CATALOG.TABLE", () => {
  test.each(FAMILIES)("%s has the shared fields, and each of its cells is what GET gives", (family) => {
    const [header, ...rows] = spill("CATALOG.TABLE", family);
    expect(header[0]).toBe("part");
    expect(header).toEqual(
      expect.arrayContaining(
        "maker family nominal_mm lead_mm outer_mm root_mm hand on_request source note".split(" "),
      ),
    );
    const got = spill("CATALOG.GET", column(...rows.map(([part]) => part)), [header]);
    expect(got.map((row) => row.map((cell) => (cell.code === "#N/A" ? "" : cell)))).toEqual(rows);
  });

  test.each([
    ["lead_mm=5; nominal_mm>=16; nut_type=fbi; hand=right", 5],
    [
      [
        ["lead", "0.5 cm"],
        ["nominal_mm", ">=16"],
        ["nut_type", "FBI"],
        ["hand <>", "LH"],
      ],
      5,
    ],
    ["Cdyn>25 kN; on_request=no", 4],
    ["lead_mm=7", 0],
  ])("filter %j leaves %i Carry nuts", (options, count) => {
    expect(records("CATALOG.TABLE", "carry", undefined, options)).toHaveLength(count);
  });

  test("a wrong filter is an error, not an empty table", () => {
    expectRefusal(call("CATALOG.TABLE", "carry", undefined, "leed=5"), "#VALUE!", "lead_mm");
    expectRefusal(call("CATALOG.TABLE", "carry", undefined, "lead=5 kN"), "#VALUE!", "length");
    expectRefusal(call("CATALOG.TABLE", "carry", undefined, "hand>RH"), "#VALUE!", "no number");
  });
});

describe("CATALOG.SEARCH", () => {
  const search = (query) => records("CATALOG.SEARCH", query, 1000);

  test.each(["16x5", "16 × 5", "16/5", "16*5"])(
    "%s finds that size from every maker, and no other",
    (query) => {
      const found = search(query);
      expect(new Set(found.map((row) => `${row.nominal_mm}x${row.lead_mm}`))).toEqual(new Set(["16x5"]));
      expect(new Set(found.map((row) => row.family))).toEqual(
        new Set(["carry", "wmh", "rondo", "wmh-shaft", "hiwin", "rexroth", "thk", "trade"]),
      );
    },
  );

  test("words narrow the search", () => {
    expect(search("flange 16 left hand").map(({ part }) => part)).toEqual([
      "KGT 16x5 FBI LH 3 S",
      "SGS 16/21 LH",
      "SGS 16/90 LH",
      "RGS 16x5 LH",
    ]);
  });

  test.each([
    ["kgt16x5fbi", "KGT 16x5 FBI RH 3 S"],
    ["tr30", "Tr30x3"],
    ["speedy 36", "SGS 36/200"],
    ["speedy 10/3", "SGS 10/35"],
    ["blok 14", "R14-5B1-SSV"],
    ["trapezoidl 160", "Tr160x16"],
    ["SGS 18/100 SFM RH 350 G9 E M", "SGS 18/100"],
  ])("%s finds %s first", (query, part) => expect(search(query)[0].part).toBe(part));

  test("it gives 20 rows unless told, and says when nothing matches", () => {
    expect(records("CATALOG.SEARCH", "ball")).toHaveLength(20);
    expectRefusal(call("CATALOG.SEARCH", "gearbox"), "#N/A", "gearbox");
  });
});

describe("CATALOG.SIMILAR", () => {
  test("the same size comes first, other makers ahead, without the part itself or the other hand", () => {
    const rows = records("CATALOG.SIMILAR", "KGT 16x5 FBI", 60);
    expect(rows[0]).toMatchObject({
      part: "R16-5T3-FSI",
      differences: expect.stringContaining("dynamic rating −9 %"),
    });
    const isSameSize = rows.map((row) => row.nominal_mm === 16 && row.lead_mm === 5);
    expect(isSameSize.indexOf(false)).toBe(isSameSize.lastIndexOf(true) + 1);
    expect(rows.map(({ part }) => part).join()).not.toMatch(/LH|KGT 16x5 FBI/);
  });

  test.each([
    ["SFU1605", 16, 5],
    ["sfe 2020", 20, 20],
    ["RM1204-3", 12, 4],
    ["SFU01605", 16, 5],
    ["SFK082.5", 8, 2.5],
  ])("%s is a ball screw of %d x %d", (name, nominal_mm, lead_mm) => {
    expect(records("CATALOG.SIMILAR", name)[0]).toMatchObject({
      nominal_mm,
      lead_mm,
      dynamic_N: expect.any(Number),
    });
  });
});
