import fc from "fast-check";
import { readName } from "../../src";
import { attempt, ScrewSheetError } from "../../src/errors";
import { call } from "../support/call";
import { holds, soup } from "../support/fuzz";

const line = soup(
  ...["0", "2", "8", "16", "300", "1605", "1/2", ".", ",", "-", "/", "x", '"', "+", "(", "Ø", " mm ", " L="],
  ...["T", "Tr", "Sq ", "SFU", "BSS", " Acme ", " ball screw ", " lead screw ", " lead ", " pitch ", " pas "],
  ...[" tpi ", " starts ", " LH ", " C7 ", " for ", " with ", " or ", " nut ", " coupler ", " THK "],
);

test("any line gives sound figures or a refusal, in every kind of function", () => {
  holds(
    fc.property(line, (text) => {
      const results = [
        call("SCREW.RPM", text, 100),
        call("SCREW.TORQUE", text, 100),
        call("TRAP.RAISE", text, 100),
        call("SCREW.NPER", text, 500, "fixed-free"),
        call("ORDER.PARSE", text),
      ];
      for (const result of results) {
        if (typeof result === "number") expect(result).toBeGreaterThan(0);
        else
          expect(String(result.message ?? result).replace(text, "")).not.toMatch(
            /failed|too large|undefined|NaN/,
          );
      }
    }),
    700,
  );
});

const SCREWS = [
  ["SFU1204", 12, 4],
  ["Kugelgewindetrieb 25x10", 25, 10],
  ["BSS2520", 25, 20],
  ["KGT 16x5 FGR", 16, 5],
  ["T8x2", 8, 2],
  ["Tr 40x14 (P7)", 40, 14],
  ["1/2-10 Acme", 12.7, 2.54],
] as const;
const screw = fc.constantFrom(...SCREWS);
const glue = fc.constantFrom(", ", " + ", " with ", "; ", " / ");

test("other things in a line never change its screw", () => {
  const other = fc.constantFrom(
    ...[
      "M5x20 bolts",
      "2020 extrusion",
      "6001 bearing",
      "NEMA 17",
      "MGN12 rail 400 mm",
      "GT2 belt 2 mm pitch",
    ],
    ...["coupler 8x10", "BK12/BF12", "4 pcs", "$16.05", "Z axis", "2010-05-16", "stainless 304"],
  );
  holds(
    fc.property(
      screw,
      fc.array(fc.tuple(glue, other), { maxLength: 3 }),
      ([name, diameter, lead], others) => {
        const read = attempt(() => readName(name + others.flat().join("")));
        if (read instanceof ScrewSheetError) expect(others.map(([mark]) => mark)).toContain(" / ");
        else expect([read.nominalMm, read.leadMm]).toEqual([diameter, lead]);
      },
    ),
    400,
  );
});

test("two screws in a line are never read as one", () => {
  holds(
    fc.property(screw, fc.oneof(glue, fc.constantFrom(" ", " or ")), screw, ([first], mark, [second]) => {
      fc.pre(first !== second);
      expect(() => readName(first + mark + second)).toThrow(/more than one screw|two kinds of screw/);
    }),
    200,
  );
});
