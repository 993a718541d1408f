import { catalogParts, partsOfFamily, SERIES_OF } from "../../src/catalog/catalog";
import { FIELD_LABELS, FIELDS, fieldUnit } from "../../src/makers/field-labels";
import { fieldsIn } from "../../src/catalog/fields";
import { FAMILIES } from "../../src/catalog/part";
import { plain, table } from "./markdown";

function fieldRows(): string[][] {
  const present = FAMILIES.map((family) => [family, fieldsIn(partsOfFamily(family))] as const);
  return FIELDS.flatMap((field) => {
    const families = present.filter(([, fields]) => fields.includes(field)).map(([family]) => family);
    const where = families.length === FAMILIES.length ? "all" : families.join(", ");
    return where === "" ? [] : [[`\`${field}\``, FIELD_LABELS[field], fieldUnit(field), where]];
  });
}

function symbolRows(): string[][] {
  return FAMILIES.flatMap((family) =>
    SERIES_OF[family]!.map(({ common, symbols }) => [
      [family, common?.nut_type].filter(Boolean).join(" "),
      Object.entries(symbols)
        .map(([symbol, field]) => `**${symbol}** ${plain(field)}`)
        .join(", "),
    ]),
  );
}

export function fieldReference(): string {
  return [
    "# Catalog fields",
    "What `CATALOG.GET` and `CATALOG.TABLE` take as a field. The unit may be left off, and the label works too. Conti's nut codes also have `nut_type`, and `nut_length_mm` and `bearing_area_mm2` where they are known.",
    table(["Field", "Label", "Unit", "Families"], fieldRows()),
    "`wmh-lengths` has `process`, `accuracy`, `nominal_mm` and `length_mm`. `wmh-preferred` has `nominal_mm`, `lead_mm`, `ground`, `whirled` and `rolled`.",
    "## The makers' symbols",
    "A symbol is read in the sense of the part's own table, and keeps its case.",
    table(["Table", "Symbols"], symbolRows()),
  ].join("\n\n");
}

export function catalogNotes(): string {
  const parts = catalogParts();
  const notes = [...new Set(parts.flatMap(({ note }) => note ?? []))];
  const rows = notes.map((note) => {
    const names = parts.filter((part) => part.note === note).map(({ part }) => part);
    return [names.join(", "), note].map(plain);
  });
  return [
    "# Corrections and doubts",
    "Every catalog row that carries a note. A figure that is certainly misprinted is corrected; one that is only doubtful is kept. [Catalog](catalog.md) has the misprints that concern whole tables or formulas.",
    table(["Parts", "Note"], rows),
  ].join("\n\n");
}
