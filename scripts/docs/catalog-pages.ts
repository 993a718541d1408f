import { catalogParts, partsOfFamily, SERIES_OF } from "../../src/catalog/catalog";
import { FIELD_LABELS, FIELDS, fieldUnit } from "../../src/makers/field-labels";
import { fieldsIn } from "../../src/catalog/tables/fields";
import { FAMILIES } from "../../src/catalog/part";
import { listed, listedWithin, words } from "../../src/format";
import { MAKERS } from "../../src/makers";
import type { Series } from "../../src/makers/series";
import { plain, table } from "./markdown";

function fieldRows(): string[][] {
  const present = FAMILIES.map((family) => [family, fieldsIn(partsOfFamily(family))] as const);
  return FIELDS.flatMap((field) => {
    const families = present.filter(([, fields]) => fields.includes(field)).map(([family]) => family);
    const where = families.length === FAMILIES.length ? "all" : families.join(", ");
    return where === "" ? [] : [[`\`${field}\``, FIELD_LABELS[field], fieldUnit(field), where]];
  });
}

/** A row for each set of symbols, with the tables that share it. */
function symbolRows(): string[][] {
  const tables = new Map<Series["symbols"], string[]>();
  for (const [family, all] of Object.entries(SERIES_OF)) {
    for (const { common, symbols } of all) {
      const name = all.every((other) => other.symbols === symbols) ? family : words(family, common?.nut_type);
      tables.set(symbols, [...new Set([...(tables.get(symbols) ?? []), name])]);
    }
  }
  return [...tables].map(([symbols, names]) => [
    names.join(", "),
    Object.entries(symbols)
      .map(([symbol, field]) => `**${symbol}** ${plain(field)}`)
      .join(", "),
  ]);
}

function overviewLines(): string[] {
  return MAKERS.flatMap(({ overviews = {} }) => Object.entries(overviews)).map(
    ([name, { columns }]) =>
      `\`${name}\` has ${listed(
        columns.map((field) => `\`${field}\``),
        "and",
      )}.`,
  );
}

export function fieldReference(): string {
  return [
    "# Catalog fields",
    "What `CATALOG.GET` and `CATALOG.TABLE` take as a field. The unit may be left off, and the label works too. Conti's nut codes also have `nut_type`, and `nut_length_mm` and `bearing_area_mm2` where they are known.",
    table(["Field", "Label", "Unit", "Families"], fieldRows()),
    overviewLines().join(" "),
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
    return [listedWithin(names, 200), note].map(plain);
  });
  return [
    "# Corrections and doubts",
    "Every catalog row that carries a note. A figure that is certainly misprinted is corrected; one that is only doubtful is kept. [Catalog](catalog.md) has the misprints that concern whole tables or formulas.",
    table(["Parts", "Note"], rows),
  ].join("\n\n");
}
