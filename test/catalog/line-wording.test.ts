import { readName } from "../../src";
import { call, expectRefusal, spill } from "../support/call";

describe("a line that offers a choice", () => {
  test.each([
    "T8 Pitch 2mm Lead 2/8mm stainless lead screw",
    "T8 Pitch 2mm Lead 2/ 8mm Rod",
    "T8 lead screw pitch 2mm lead 8/2mm",
    "T8 lead screw lead 2, 4 or 8 mm",
    "T8 lead screw lead 2,4 or 8 mm",
    "T8 lead screw lead 2mm, 8mm",
    "T8 lead screw lead 2 and 8 mm",
    "T8 lead screw lead 8 mm (optional 2 mm)",
    "T8 lead screw lead 1/4",
    "T8 lead screw, 2, 4, 8 mm lead",
    "T8 lead screw 2-8mm lead",
    "T8 lead screw 2 to 8 mm lead",
    "T8 lead screw pitch 2mm 1 or 4 starts",
    "T8 lead screw pitch 2mm single or four start",
    "T8x2/8",
    "Tr8x2-8",
    "Tr8x2 or 8",
    "SGS 10/50 or 12",
    "ball screw lead 5-10",
    "ball screw lead 5 – 10 mm",
    "ball screw lead 20/10",
    "ball screw Ø20 lead 10/20",
    "ball screw Ø20 lead 5 or 50 mm",
    "ball screw 16/20 mm diameter lead 5",
    "ball screw 16x5, 10 or 16",
    "Kugelgewindespindel Steigung 5 bis 10 mm",
    "Kugelgewindespindel Steigung 5 bzw. 10 mm",
    "vis à billes Ø20 pas de 5 à 10 mm",
    "vite a ricircolo Ø20 passo 5 o 10",
    "1204/1605",
    "0802 and 1202 ball screws",
    "SFU1204/1605",
    "SFU1605/16",
    "SGS 10/50 o 10/12",
    "SGS 10/12, 10/50",
    "Tr20x4 R/L",
    "THK BLK 1616-3.6 rolled or ground",
    'Acme 1/2" 8 or 10 tpi',
    "Acme 1/2-10 2/5 start",
    "1/2-10/8 Acme",
  ])("is refused: %s", (line) => {
    expectRefusal(call("SCREW.STEPS", line), "#N/A", "more than one screw");
    expect(call("CATALOG.IDENTIFY", line)).toBe("unclear");
  });

  test.each([
    ["T8 lead screw 2mm pitch/8mm lead", 8],
    ["T8 lead screw 8mm/2mm lead", 2],
    ["T8 lead screw 2mm lead / 8mm / 300mm", 2],
    ["T8 lead screw lead 2mm, 8mm rod", 2],
    ["T8 lead screw lead 2mm + 2 nuts", 2],
    ["T8 lead screw lead 2mm - 4", 2],
    ["T8 lead screw lead 2mm with 5-8mm coupler", 2],
    ["Item 1 - 5mm pitch ball screw", 5],
    ["ball screw 16mm - 20mm lead", 20],
    ["ball screw 5mm pitch - 16mm - 500mm", 5],
    ["ball screw lead 5 / 500 mm", 5],
    ["Kugelgewindespindel 16x5 à 45,00", 5],
    ["SFU1605 - 10", 5],
    ["SFU1605 or equivalent", 5],
    ["SFU1605 rolled screw, ground ends", 5],
    ['Acme 1/4"/16 tpi', 25.4 / 16],
  ])("is not %s", (line, leadMm) => expect(readName(line).leadMm).toBeCloseTo(leadMm));
});

describe("a word that denies", () => {
  test.each([
    ["Tr20x4 not LH 500 mm", "RH"],
    ["Tr20x4, not a left-hand thread", "RH"],
    ["Tr20x4 non-LH", "RH"],
    ["Tr20x4 RH instead of LH", "RH"],
    ["Tr20x4 LH, not RH", "LH"],
    ["Tr20x4 not RH", "LH"],
    ["Tr20x4 nicht links", "RH"],
    ["Tr20x4 kein Linksgewinde", "RH"],
    ["Tr20x4 sans pas à gauche", "RH"],
    ["Tr20x4 non a sinistra", "RH"],
    ["KGT 16x5 FGR no LH", "RH"],
    ["Tr20x4 pas à gauche", "LH"],
    ["Tr20x4 without nut LH", "LH"],
    ["Tr20x4 ohne Mutter links", "LH"],
    ["Tr20x4 LH: no nut", "LH"],
    ["Tr20x4 LH, Mutter: nein", "LH"],
    ["Tr20x4 part no 5 LH", "LH"],
  ])("leaves %s the hand %s", (line, hand) => expect(call("CATALOG.GET", line, "hand")).toBe(hand));

  test.each<any[]>([
    ["THK BLK 1616-3.6 not ground", { name: "THK BLK 1616-3.6" }],
    ["THK BLK 1616-3.6 pas rectifiée", { name: "THK BLK 1616-3.6" }],
    ["THK BLK 1616-3.6 nicht gerollt", { name: "THK BLK 1616-3.6 ground" }],
    ["SFU1610 instead of SFU1605", { leadMm: 10 }],
    ["T8x8 lead screw (not ball screw)", { name: "Tr8x8(P2)" }],
    ["T8 lead screw, not 8mm lead", { leadMm: undefined }],
    ["SFU1605 C5 not C7", { accuracy: "C5" }],
    ["SFU1605 not 500 mm", { lengthMm: undefined }],
    ["SFU1605 without end machining 500 mm", { lengthMm: 500 }],
    ["SFU1605 nut not included 500mm", { lengthMm: 500 }],
    ["Part No SFU1605", { leadMm: 5 }],
    ["vis sans fin Tr8x8", { leadMm: 8 }],
    ["SFU1605 non-preloaded", { nut: { isPreloaded: false } }],
    ["SFU1605 w/o preload", { nut: { isPreloaded: false } }],
    ["SFU1605, Vorspannung: nein", { nut: { isPreloaded: false } }],
    ["SFU1605 preloaded, no end machining", { nut: { isPreloaded: true } }],
  ])("in %s is heeded", (line, read) => expect(readName(line)).toMatchObject(read));

  test("takes the material that is left", () => {
    const materialOf = (line) => readName(line).nut!.material;
    expect(materialOf("Tr20x4 brass nut instead of POM")).toBe("brass");
    expect(materialOf("Tr20x4 POM nut instead of brass")).toBe("plastic");
  });

  test.each([
    "Tr20x4 LH: no",
    "Tr20x4 Linksgewinde: nein",
    "Tr20x4 nut: no LH",
    "Tr20x4 LH not needed",
    "Tr20x4 pas de filet à gauche",
  ])("is unclear in %s", (line) => expectRefusal(call("CATALOG.GET", line, "hand"), "#N/A", "leaves open"));

  test("leaves no screw where it denies the only one", () => {
    expect(call("CATALOG.IDENTIFY", "stepper motor without T8x8 lead screw")).toBe("no screw");
  });
});

describe("a gear in a line", () => {
  test.each([
    "5mm pitch lead screw with a 1:1.75 pulley ratio",
    "SFU1605 2:1",
    "SFU1605, gear ratio 3",
    "SFU1605 i=3",
    "SFU1605 with 20T/40T pulleys",
    "SFU1605 with 20 and 40 tooth pulleys",
    "SFU1605 with gearbox",
    "SFU1605 mit Untersetzung 2",
    "SFU1605 réducteur 1/3",
    "SFU1605 rapporto 1:3",
  ])("must be given as gear_ratio: %s", (line) => {
    expectRefusal(call("SCREW.STEPS", line, 800, 1), "#VALUE!", "gear_ratio");
    expect(call("SCREW.STEPS", line, 800, 1, 1.75)).toBe(280);
    expect(call("SCREW.RPM", line, 100)).toBe(1200);
  });

  test.each([
    "SFU1605 with 1:1 belt reduction",
    "SFU1605 with two 20T pulleys",
    "SFU1605 drawing scale 1:2",
    "Pos 1: 2 SFU1605",
    "SFU1605 for backlash reduction",
    "Kugelgewindetrieb 16x5",
    "Tr24x5 DIN 103:1977",
  ])("is not in %s", (line) => expect(call("SCREW.STEPS", line, 800, 1)).toBe(160));

  test("is asked for by the motor functions too", () => {
    const move = ["SFU1605 with 2:1 belt reduction", 10, 300, 100, 0.1] as const;
    const motors = [
      ["motor", "rated_torque_Nm", "peak_torque_Nm", "max_rpm", "inertia_kgm2"],
      ["A", 2.4, 7.2, 3000, 0.001],
    ];
    expectRefusal(call("SCREW.MOTOR", ...move), "#VALUE!", "2:1");
    expectRefusal(call("SCREW.MOTORCHECK", ...move, motors, "screw_length=400"), "#VALUE!", "2:1");
    expect(spill("SCREW.MOTOR", ...move, "gear_ratio=2")[0]).toEqual(["rpm", 2400]);
  });
});

test("a standard's year is no length", () => {
  expect(readName("Tr20x4 ISO 2904:2020").lengthMm).toBeUndefined();
});
