import { catalogParts } from "../../src/catalog/catalog";
import { call, expectRefusal } from "../support/call";

const check = (code) => call("ORDER.CHECK", code);

test.each([
  ["SGS 18/100 SFM RH 350 G9 E M", /^OK$/],
  ["SGS 10/50 SFT LH 3000 G9 O G", /^OK$/],
  ["SGS 6.35/25.4 SFM RH 200 G9 O G", /^OK$/],
  ["SGS 8/12 SFM LH 500 G9 O G", /^Not offered: SGS 8\/12 is not made with a left-hand thread/],
  ["SGS 10/51 SFM RH 500 G9 O G", /^Not offered: .*nearest: SGS 10\/50/],
  ["SGS 10/50 SFV RH 500 G9 O G", /^Not offered: .*axial preload is for leads below/],
  ["SGS 14/8 SFT RH G", /^Not offered: .*torsion preload is for leads from/],
  ["SGS 10/10 SFT RH G", /^OK$/],
  ["SGS 4/10 SFT RH G", /^Not offered: .*no preloaded nut/],
  ["SGS 9.7/25.4 SBM RH G", /^Not offered: .*no bronze nut/],
  ["SGS 10/50 SBT RH G", /^On request: SGS 10\/50 SBT/],
  ["SGS 10/50 FGR RH G", /^Not offered/],
  ["SGS 21/35 RH 500 G9 O G", /^On request: SGS 21\/35/],
  ["SGS 10/50 MSX RH 500 G9 O G", /^On request: a special nut/],
  ["SGS 10/50 SFM RH 500 GX O G", /^On request: .*specification/],
  ["SGS 10/50 SFM RH 3001 G9 O G", /^On request: .*3000 mm/],
  ["SGS 10/50 SFM RH 6001 G9 O G", /^Not offered: .*6000 mm/],
  ["SGS 10/50 SFM RH 40 G9 O G", /^Not offered: .*no longer than its nut/],
  ["SGS 10/50 RH 500 G9 O M", /^Not offered: .*cannot come assembled/],
  ["SGS 10/50", /^Not checked: it has no length/],
  ["RGS 10x3 RFM RH", /^OK$/],
  ["RGS 6x2 RFM LH 300 G9 O G", /^On request/],
  ["RGS 12x5 RFM LH 300 G9 O G", /^Not offered: .*left-hand/],
  ["KGT 16x5 FGR RH 1 S 2800 G9 A E M", /^OK$/],
  ["KGT 16x5 FGR RH 1 S 2801 G7 A E M", /^On request: class G7.*; .*2800 mm/],
  ["KGT 16x5 FGR RH 1 S 500 GX A E M", /^Not offered: the class must be G9, G7 or G5/],
  ["KGT 16x5 FGR RH 3 S 500 G9 A O G", /^Not offered: its circuits or wipers .*FGR RH 1 S/],
  ["KGT 16x5 FBI RH 3 N A G", /^Not offered: its circuits or wipers .*FBI RH 3 S/],
  ["KGT 16x5 FBR RH 1 S A G", /^Not offered: KGT 16x5 has no nut FBR, only ZYI, FGI, FGR and FBI/],
  ["KGT 25x5 LH 500 G9 O G", /^Not offered: .*left-hand/],
  ["KGT 10x2 ZYI RH 3 N A G", /^On request/],
  ["KGT 10x2 RH 500 G9 O G", /^OK$/],
  ["KGT 20x10 FBR RH 2 S 500 G9 A O G (2x3.5)", /^On request/],
  ["KGT 16x5 FGR RH 1 S 500 G9 R O M", /^OK$/],
  ["KGT 16x5 FGR RH 1 S 500 G9 R O G", /^On request: .*paired/],
  ["KGT 16x5 FGR RH 1 S R G", /^Not offered: reduced backlash/],
  ["KGE 16x50 FBE RH 3 S 1200 G5 A O G", /^On request: class G5/],
  ["KGE 16x50 FBE RH 3 S 1201 G7 A O G", /^Not offered: .*1200 mm/],
  ["KGE 16x50 FBE LH 3 S 500 G9 A O G", /^Not offered: .*left-hand/],
  ["R16-5-1000 + R16-5T3-FSI", /^OK$/],
  ["R16-5-0800", /^Not offered: .*R16-5-1000 covers it/],
  ["R16-5-4500", /^Not offered: .*longest is R16-5-3000/],
  ["R16-5T3-FSI LH", /^Not offered: .*left-hand/],
  ["R36-10-1000 + R36-10B2-SSV", /^Not offered: WMH lists no 36x10 shaft/],
  ["R63-20-2000 + R63-20K5-FSC", /^Not checked: .*different balls/],
  ["KQX 50 AR 2000", /^OK$/],
  ["KQX 50 AR 6001", /^Not offered: .*6000 mm/],
  ["KTS 50 AL 2000", /^Not checked: .*KTS is made in Tr50x8 LH/],
  ["KQX 36 AR 2000", /^Not checked: the lead behind letter A/],
  ["HDL Tr36x6", /^Not checked: the stock letter/],
  ["HDL Tr20x20(P4)", /^Not offered: Conti lists no nut/],
])("%s", (code, verdict) => {
  expect(check(code)).toMatch(verdict);
});

test("every Eichenberger part is OK, or on request just where its table says so", () => {
  for (const { part, on_request } of catalogParts().filter(({ maker }) => maker === "Eichenberger")) {
    expect([part, check(call("ORDER.CODE", part, 500)).split(":")[0]]).toEqual([
      part,
      on_request ? "On request" : "OK",
    ]);
  }
});

test("what is no code, or fits parts with different verdicts, is an error", () => {
  expectRefusal(check("a long screw"), "#N/A", "not an order code");
  expectRefusal(check("KGT 20x10 FBR RH 2 S 500 G9 A O G"), "#N/A", "2x2.5", "2x3.5");
});
