import fc from "fast-check";
import { freeSheetName } from "../../taskpane/workbook/sheet-name";

test("any wish, however often it is made, gives names that Excel allows and that differ", () => {
  const piece = fc.constantFrom(
    "a",
    "A",
    " ",
    "'",
    "/",
    "\\",
    "?",
    "*",
    "[",
    "]",
    ":",
    "\n",
    "🔩",
    "History",
    "long name ",
  );
  const property = fc.property(fc.string({ unit: piece, maxLength: 40 }), (wish) => {
    const names: string[] = [];
    for (let count = 0; count < 11; count++) names.push(freeSheetName(wish, names));
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(11);
    for (const name of names) {
      expect(name).toMatch(/^[^\\/?*[\]:\n]{1,31}$/);
      expect(name).not.toMatch(/^'|'$|^history$|\p{Surrogate}/iu);
    }
  });
  fc.assert(property, { seed: 1 });
});
