import { readName } from "../../src/catalog/names/name";
import { readInquiry } from "../../src/sales/inquiry/entries";
import { wishesIn } from "../../src/sales/inquiry/words/wishes";

// A cell and a pasted inquiry read the same words in the same way.

const entry = (line) => readInquiry(line, undefined)[0];

test.each([
  ["Tr20x4 li", "LH", undefined],
  ["Tr20x4 li. 500 mm", "LH", 500],
  ["Tr20x4 nicht li", "RH", undefined],
  ["Tr20x4 for Li-ion press", "RH", undefined],
  ["Tr24x5 L, 500 mm", "LH", 500],
  ["Vis trapézoïdale TR30X6 G", "LH", undefined],
  ["Vis trapézoïdale Tr 30x6 G L=500", "LH", 500],
  ["Tige TR30X6 G, longueur 500 mm", "LH", 500],
  ["TR30X6 G longueur 500 mm", "LH", 500],
  ["Vis TR30X6 D, 500 mm", "RH", 500],
  ["Vis Tr30x6 D = 30 mm", "RH", undefined],
  ["Vis Tr30x6 G = 2 kg", "RH", undefined],
  ["Vis Tr30x6 G 7", "RH", undefined],
  ["Spindel Tr30x6 G", "RH", undefined],
  ["Tr20x4 1m50", "RH", 1500],
  ["Tr20x4 mt. 1,5", "RH", 1500],
  ["Tr20x4 MT2", "RH", undefined],
  ["Tr20x4 2 lfm", "RH", 2000],
  ["Tr20x4 6 ml", "RH", 6000],
  ["Tr20x4 with 5 ml grease", "RH", undefined],
  ["Tr20x4 lg 1 250 mm", "RH", 1250],
  ["Tr20x4 10 pouces", "RH", 254],
  ["Tr20x4 100 St", "RH", undefined],
  ["Tr20x4 100 units", "RH", undefined],
])("%s is %s with the length %s", (line, hand, lengthMm) => {
  expect(readName(line)).toMatchObject({ hand, lengthMm });
  const { proposal, inMetres, quantity } = entry(line);
  const { settings } = proposal!;
  expect([settings.hand ?? "RH", inMetres ? `${quantity}000` : settings.length]).toEqual([
    hand,
    lengthMm?.toString(),
  ]);
});

test("an inquiry asks about a G that only the count shows to be French", () => {
  expect(readName("2 pièces TR30X6 G").hand).toBe("LH");
  expect(entry("2 pièces TR30X6 G").proposal!.unread).toEqual(["G"]);
});

test("a size after the word for a quantity stays a size", () => {
  expect(readName("due pz 16x5 vite a sfere")).toMatchObject({ nominalMm: 16, leadMm: 5 });
});

test("a steel grade is no count", () => {
  expect(readName("Tr20x4 500 St 52").lengthMm).toBe(500);
});

test.each(["Tr20x4 li/re", "Tr20x4 re/li", "Vis Tr20x4 G/D", "Vis Tr20x4 D ou G"])(
  "%s offers both hands",
  (line) => {
    expect(() => readName(line)).toThrow("more than one screw");
    expect(entry(`2 ${line}`).proposal).toBeUndefined();
  },
);

test.each([
  ["SFU1605 w/ nut", "complete"],
  ["SFU1605 ballnut", "nut"],
  ["Tr20x4 excl. nut", "screw"],
])("%s asks for: %s", (line, scope) => {
  expect(wishesIn(line, false).settings.scope).toBe(scope);
});

test.each([
  ["KGT 16x5 vorgespannt", ["preloaded"]],
  ["KGT 16x5 nicht vorgespannt", []],
  ["KGT 16x5 non-preloaded flange nut", ["flange"]],
])("%s asks for the kinds of nut %j", (line, kinds) => {
  expect(wishesIn(line, true).nutKinds).toEqual(kinds);
});

test("a number of starts is no quantity", () => {
  expect(entry("due filetti Tr20x8").quantity).toBe("");
});
