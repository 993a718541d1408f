import { catalogParts } from "../../src/catalog/catalog";
import { attempt } from "../../src/errors";
import { orderCode } from "../../src/sales/order/build";
import { orderField } from "../../src/sales/order/fields";
import { call } from "../support/call";

test.each([
  [
    "SGS 10/50 SBT LH 350 G9 E M",
    "Deutsch",
    "Speedy-Steilgewindespindel 10/50, linksgängig, Länge 350 mm, torsionsvorgespannte Bronze-Flanschmutter SBT, Klasse G9, Enden nach Zeichnung bearbeitet, montiert",
  ],
  [
    "KGT 16x5 FGR RH 1 S A G",
    "fr",
    "Écrou à nez fileté FGR avec racleurs pour vis à billes Carry 16x5, filet à droite",
  ],
  ["KQX 30 AR 2000", "IT", "Vite trapezia Tr30x6 KQX, filetto destro, lunghezza 2000 mm, senza chiocciola"],
])("%s in %s", (code, language, expected) => {
  expect(call("ORDER.PARSE", code, null, language)).toBe(expected);
});

test("no English is left in any part's description, and no figure is lost", () => {
  const codes = catalogParts().flatMap(({ part }) => [part, attempt(() => orderCode(part, 900))]);
  const figures = (text) => text.match(/\d+/g).sort();
  let described = 0;
  for (const code of codes) {
    const english = typeof code === "string" && attempt(() => orderField(code));
    if (typeof english !== "string") continue;
    described++;
    const englishWords = english
      .toLowerCase()
      .match(/\b(?!bronze|speed|carry|rondo|hiwin|rexroth)[a-z]{3,}\b/g);
    for (const language of ["de", "fr", "it"] as const) {
      const text = String(orderField(code as string, "description", language));
      // A word that tells two models apart belongs to the name.
      const lowerCaseWords = text
        .replace(/(?<=\d|[A-Z]) (?:ball|ground)\b/, "")
        .match(/(?:^|[ -])\p{Ll}+/gu)
        .map((word) => word.slice(1));
      expect([
        text,
        lowerCaseWords.filter((word) => !["long", "double"].includes(word) && englishWords.includes(word)),
      ]).toEqual([text, []]);
      expect(figures(text)).toEqual(figures(english));
    }
  }
  expect(described).toBeGreaterThan(400);
});

test("a WMH screw keeps a length between stock lengths only where it is to be cut", () => {
  const code = "R16-5 L=750 + R16-5T3-FSI";
  expect(call("ORDER.CODE", "R16-5T3-FSI", 750)).toBe("R16-5-1000 + R16-5T3-FSI");
  expect(call("ORDER.CODE", "R16-5T3-FSI", 750, "cut=yes")).toBe(code);
  expect(call("ORDER.CODE", "R16-5T3-FSI", 1000, "cut=yes")).toBe("R16-5-1000 + R16-5T3-FSI");
  expect(call("ORDER.CODE", code)).toBe(code);
  expect(call("ORDER.CODE", code, null, "scope=nut")).toBe("R16-5T3-FSI");
  expect(call("ORDER.CHECK", code)).toBe("OK");
  expect(call("ORDER.CHECK", "R16-5 L=9000")).toMatch(/^Not offered/);
  expect(call("ORDER.PARSE", code)).toBe("WMH ball screw 16x5, right-hand, cut to 750 mm, flange nut FSI");
});
