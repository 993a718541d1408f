import { readPieceCount } from "../../src/text/counts";
import { normalize } from "../../src/text/normalize";
import { Vocabulary } from "../../src/text/vocabulary";

const lists = {
  en: { screw: "ball screw(s)", bearing: "bearing", length: "length, o.a.l", unused: "" },
  de: { bearing: "*lager*", length: "länge" },
  fr: { screw: "vis à billes" },
  it: {},
};
const words = new Vocabulary(lists);

test.each([
  ["Ball-Screws", "screw"],
  ["ballscrew", "screw"],
  ["VIS A BILLES", "screw"],
  ["Festlagerbock", "bearing"],
  ["Länge:", "length"],
  ["LAENGE", "length"],
  ["o.a.l", "length"],
  ["oxaxl", undefined],
  ["ball, screw", undefined],
  ["", undefined],
])("%s means %s", (text, meaning) => {
  expect(words.meaningOf(normalize(text))).toBe(meaning);
});

test("only whole words are found", () => {
  expect(words.meaningsIn("ball screw with bearings, lange 500")).toEqual(["screw", "length"]);
});

test("a header may have any marks between its words", () => {
  expect(new Vocabulary(lists, "anyMarks").meaningOf("ball./screw")).toBe("screw");
});

test.each([
  ["4 off", 4],
  ["12 Stk.", 12],
  ["1'000 pièces", 1000],
  ["3pz", 3],
  ["4", undefined],
  ["4 mm", undefined],
  ["1.5 pcs", undefined],
])("%s counts %s pieces", (text, count) => {
  expect(readPieceCount(text)).toBe(count);
});
