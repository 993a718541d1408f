import type { HelpByName } from "./help";

const source = "The makers' catalogs: the field source names each row's, with its edition";

const ROW_LIMIT = "The most rows to return.";

export const CATALOG_HELP: HelpByName = {
  "CATALOG.GET": {
    summary: "One catalog value of a part. A column of parts against a row of fields fills a table.",
    args: {
      part: 'A designation or an order code, such as "KGT 16x5 FGR".',
      field: "A field such as root_mm, with or without its unit, or the maker's symbol, such as d2 or C0.",
    },
    returns: "the value, in the unit that ends the field's name",
    formula: "Looks the part up, however it is spelled.",
    limits:
      "A symbol is read in its maker's sense and keeps its case. A value that the catalog does not give is #N/A. The field note tells of corrected and doubtful figures.",
    source,
    keywords: "lookup dimension data rating",
    example: { args: ["KGT 16x5 FGR", "Cdyn"], result: 12000 },
  },
  "CATALOG.TABLE": {
    summary: "A family's catalog table with a header, optionally with chosen columns and filters.",
    args: {
      family: "A family, a group of them, or a maker's overview table.",
      fields: 'The columns, as a range or as text such as "part, lead_mm, C0".',
      options:
        'Filters that a row must all meet, such as "lead_mm=5; nominal_mm>=16", or a two-column range of them.',
    },
    returns: "a header and a row per part",
    formula:
      "Lists the rows that meet every filter. Filters take =, <>, <, <=, > and >=, and values with units.",
    limits: 'A value that the catalog does not give is "".',
    source,
    keywords: "list filter range",
    example: {
      args: ["rondo", "part, static_N", "nominal_mm=16; hand=RH"],
      result: [
        ["part", "static_N"],
        ["RGS 16x4", 3900],
        ["RGS 16x5", 5000],
      ],
    },
  },
  "CATALOG.SEARCH": {
    summary: "The parts that match a designation or some words, best first, as in the task pane.",
    args: {
      query: 'A designation in any spelling, or words such as "flange 16 left hand".',
      limit: ROW_LIMIT,
    },
    returns: "a header and a row per part",
    formula: "What a designation names comes first, then the parts that have every word.",
    limits: "A bare number matches a diameter or a lead, diameters first.",
    source,
    keywords: "find",
    example: {
      args: ["speedy 10/50", 1],
      result: [
        ["part", "maker"],
        ["SGS 10/50", "Eichenberger"],
      ],
    },
  },
  "CATALOG.SIMILAR": {
    summary: "Replacements for a part from any maker, with how each differs. Takes other brands' names too.",
    args: {
      part: 'A part, a line of a parts list, or a size such as "BSS2520" or "16x5".',
      limit: ROW_LIMIT,
    },
    returns: "a header and a row per replacement",
    formula:
      "Parts of the same hand: the same diameter and lead first, then the nearest sizes; the same kind of screw and other makers ahead.",
    limits:
      "A replacement is rarely drop-in: read its differences, and size it with SCREW.CHECK. Of a name that is in no catalog here, only diameter and lead are compared.",
    source,
    keywords: "alternative substitute cross reference equivalent",
    example: {
      args: ["SFU2510", 1],
      result: [
        ["part", "maker", "nominal_mm", "lead_mm"],
        ["KGT 25x10 FBR RH 2 S", "Eichenberger", 25, 10],
      ],
    },
  },
};
