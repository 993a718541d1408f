import { catalogParts, searchParts } from "../../src";
import { applyFilters } from "../../taskpane/catalog/search/filters";
import { resultRows } from "../../taskpane/catalog/results/size-groups";
import { makerAndEdition } from "../../taskpane/ui/part-text";

const rowsOf = (parts, ...toggled): any[] => resultRows(parts, new Set(toggled));

test("the whole catalog folds into sizes, and every part is in exactly one row", () => {
  const rows = rowsOf(catalogParts());
  expect(rows.length).toBeLessThan(catalogParts().length / 4);
  const names = (parts) => parts.map(({ part }) => part).sort();
  expect(names(rows.flatMap((row) => row.heading?.parts ?? row.part))).toEqual(names([...catalogParts()]));
});

test("a size opens on demand, and by itself where a search leaves few", () => {
  const members = (rows) => rows.filter(({ isInGroup }) => isInGroup).map(({ part }) => part.part);
  expect(members(rowsOf(catalogParts(), "ball 4x1"))).toContain("THK MDK 0401-3");
  expect(members(rowsOf(searchParts("16x5")))).toContain("SFU1605-4");
  expect(members(rowsOf(searchParts("16x5"), "ball 16x5"))).toEqual([]);
  expect(rowsOf(searchParts("KGT 16x5")).some(({ heading }) => heading)).toBe(false);
});

test("every rating has its edition beside it", () => {
  const rated = catalogParts().filter(({ static_N }) => static_N);
  expect(rated.filter((part) => !/\(.+\)$/.test(makerAndEdition(part)))).toEqual([]);
});

test("the filters know process and material", () => {
  const familiesWith = (filters) => [
    ...new Set(applyFilters(catalogParts(), filters).parts.map(({ family }) => family)),
  ];
  expect(familiesWith({ process: "ground" })).toEqual(["hiwin", "thk"]);
  expect(familiesWith({ material: "stainless" })).toEqual(["speedy", "rondo"]);
});
