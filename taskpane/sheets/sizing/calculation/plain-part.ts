import { EFFICIENCY, type PartFigure } from "../../../../src/core";
import { TINY } from "../../../../src/input/quantity";
import { textCell, valueCell } from "../../../workbook/cells";
import { withUnitLabel } from "../problem";
import { cellNamed, NO_NUMBER, orNoNumber } from "./formula";
import { noteOrFault, noteText, type Range, symbolOf } from "./input";
import {
  calculated,
  COLUMN_COUNT,
  type Field,
  formatFor,
  type Page,
  type PageCell,
  resultCell,
} from "./page";
import {
  anyOne,
  byPart,
  type ByPart,
  cellOf,
  cellsOf,
  packed,
  longestOf,
  mapEach,
  PART_NUMBER,
  type Shortlist,
  textByPart,
} from "./shortlist";

// The shortlisted parts' rows, and the chosen part's figures from them.

/** Shows a figure as its maker prints it. */
const FIGURE_FORMAT = "[>=1000]#,##0;0.0##";

export function rowCell(column: string, at: number): string {
  return cellNamed(`row ${at} ${column}`);
}

function ofChosenPart(column: string, { parts }: Shortlist): string {
  return `INDEX(${rowCell(column, 0)}:${rowCell(column, parts.length - 1)},${PART_NUMBER})`;
}

function headingOf({ label, unit }: PartFigure): string {
  return withUnitLabel(label, unit);
}

function valuesOf(variants: ByPart<PartFigure>, { candidates }: Shortlist): ByPart<number> {
  return variants.map((figure, at) => figure?.read(candidates[at]!.part, candidates[at]!.options));
}

function rangeOf(figure: PartFigure, value: number | undefined): Range {
  if (figure.unit === "°C") return { min: -Infinity, max: Infinity };
  return { min: value === 0 ? 0 : TINY, max: figure === EFFICIENCY ? 1 : Infinity };
}

export function figureFields(shortlist: Shortlist): Field[] {
  return packed(shortlist.quantitiesOf("figure")).map((variants) => {
    const [cell, values] = [cellOf(anyOne(variants)), valuesOf(variants, shortlist)];
    const formulas = mapEach(variants, (figure) => {
      const listed = ofChosenPart(headingOf(figure), shortlist);
      return orNoNumber(`IF(${listed}="",${NO_NUMBER},${listed})`);
    });
    const notes = mapEach(variants, (figure, at) => {
      const note = noteOrFault(cell, { range: rangeOf(figure, values[at]) }, noteText(symbolOf(figure)));
      return `IF(${cell}=${NO_NUMBER},${noteText("not given")},${note})`;
    });
    return {
      label: textByPart(mapEach(variants, headingOf), { style: "label" }),
      value: resultCell(byPart(formulas), formatFor(variants, FIGURE_FORMAT), cellsOf(variants)),
      note: calculated(byPart(notes), { style: "remark" }),
    };
  });
}

export function sourceCell(shortlist: Shortlist): PageCell {
  const longest = longestOf(shortlist.parts.map(({ source }) => source));
  return calculated(`IFERROR(${ofChosenPart("source", shortlist)}&"","")`, { longest });
}

/** In bands as wide as the page, each with a row for every part. */
export function shortlistTable(page: Page, shortlist: Shortlist): void {
  const { parts } = shortlist;
  const perBand = COLUMN_COUNT - 1;
  page.heading("Shortlist", textCell("The figures above come from these rows, which do not print"));
  page.row([textCell("Name", { style: "header" }), textCell("Source", { style: "header", span: perBand })]);
  for (const [at, { part, source }] of parts.entries()) {
    page.row([
      { ...textCell(part), as: rowCell("part", at) },
      { ...textCell(source, { style: "remark", span: perBand }), as: rowCell("source", at) },
    ]);
  }
  const figures = shortlist.quantitiesOf("figure");
  for (let first = 0; first < figures.length; first += perBand) {
    const band = figures.slice(first, first + perBand);
    page.row([
      textCell("Name", { style: "header" }),
      ...band.map((variants) => textCell(headingOf(anyOne(variants)), { style: "header", align: "right" })),
    ]);
    for (const [at, { part }] of parts.entries()) {
      const cells = band.map((variants) => ({
        ...valueCell(valuesOf(variants, shortlist)[at], {
          style: variants[at] && "input",
          format: formatFor(variants, FIGURE_FORMAT),
        }),
        as: rowCell(headingOf(anyOne(variants)), at),
      }));
      page.row([textCell(part), ...cells]);
    }
  }
}
