import { LANGUAGES, type Phrase } from "../../../src/core";
import { blankCell, formulaCell, textCell, valueCell } from "../../workbook/cells";
import type { CellLayout, SheetCell } from "../../workbook/content";
import { ADD_IN_MISSING, unlessAddInMissing } from "../add-in-missing";
import { MONEY_FORMAT, PERCENT_FORMAT, type PlacedCell } from "../document";
import { isNoPercentage, roundedToStep, translated } from "./formulas";
import { columnOf, type Layout, lineCell, placeCell, rateCell } from "./places";
import { type QuoteColumn, type QuoteHead, TOTALS } from "./quote";
import {
  ALTERNATIVE,
  ALTERNATIVES_NOT_IN_TOTAL,
  type Label,
  LABELS,
  NOT_IN_TOTAL,
  ON_REQUEST,
} from "./wording";

/** The user's own word, or ours in the language that the sheet is set to. */
export function labelCell(layout: Layout, head: QuoteHead, label: Label, look?: CellLayout): SheetCell {
  const own = head.labels?.[label];
  return own ? textCell(own, look) : formulaCell(`=${translated(layout, LABELS[label])}`, look);
}

/** From the header to the spare row, so that it grows with every line inserted between. */
function columnRange(layout: Layout, column: QuoteColumn): string {
  const { row, rowCount } = layout.places.table;
  return `${lineCell(layout, row, column)}:${lineCell(layout, row + rowCount - 1, column)}`;
}

/** Says where the add-in is missing. It is a cell of its own, so that the totals stay formulas in a downloaded file. */
function addInCell(layout: Layout): string {
  return lineCell(layout, layout.places.subtotal!.row, "cost");
}

/** Why there is no total, or "" where there is one. */
function noTotalFormula(layout: Layout): string {
  const [quantities, prices, amounts] = (["quantity", "price", "amount"] as const).map((column) =>
    columnRange(layout, column),
  );
  const language = placeCell(layout, "language");
  const isUnpriced =
    `IFERROR(${quantities}&${prices}&${amounts}<>"",TRUE)*(1-ISNUMBER(${amounts}))` +
    `*IFERROR(${amounts}<>${translated(layout, ON_REQUEST)},TRUE)` +
    `*IFERROR(${amounts}<>${translated(layout, ALTERNATIVE)},TRUE)`;
  const lastUnpriced = `SUMPRODUCT(MAX(${isUnpriced}*ROW(${amounts})))`;
  const hasUnpriced = `${lastUnpriced}>ROW(${lineCell(layout, layout.places.table.row, "amount")})`;
  const reasons = [
    // Kept and typed prices would still add up.
    [`${addInCell(layout)}<>""`, `${ADD_IN_MISSING}. Open the quote with the add-in.`],
    [
      `AND(${LANGUAGES.map((code) => `${language}<>"${code}"`).join(",")})`,
      "the language must be en, de, fr or it.",
    ],
    [`N(${placeCell(layout, "rounding")})<0.01`, "rounding must be 0.01 or more."],
    [isNoPercentage(rateCell(layout, "overallDiscount")), "the discount must be a percentage below 100."],
    [isNoPercentage(rateCell(layout, "tax")), "the tax must be a percentage below 100."],
    [
      `AND(ISTEXT(${placeCell(layout, "rateInUse")}),${hasUnpriced})`,
      "check the currency and the exchange rate.",
    ],
    [hasUnpriced, `row "&${lastUnpriced}&" has no amount. The Quote tab says why.`],
  ];
  return `=${reasons.reduceRight((rest, [test, cause]) => `IF(${test},"No total: ${cause}",${rest})`, '""')}`;
}

/** Over the lines that have a cost, and it says how many have none. */
function marginCells(layout: Layout, noTotalReason: string): PlacedCell[] {
  const [margins, amounts] = [columnRange(layout, "margin"), columnRange(layout, "amount")];
  const net = `SUMIF(${margins},">-1E+99",${amounts})*(1-${rateCell(layout, "overallDiscount")})`;
  const uncosted = `COUNT(${amounts})-COUNT(${margins})`;
  const { row } = layout.places.net!;
  const margin = lineCell(layout, row, "margin");
  const ifCosted = (value: string): string => `=IF(OR(${noTotalReason}<>"",COUNT(${margins})=0),"",${value})`;
  const sumCell = (column: QuoteColumn, value: string, format: string): PlacedCell => [
    row,
    columnOf(layout, column),
    formulaCell(ifCosted(value), { style: "total", format }),
  ];
  return [
    sumCell("cost", `ROUND(${net}-${margin},2)`, MONEY_FORMAT),
    sumCell("margin", `ROUND(SUM(${margins}),2)`, MONEY_FORMAT),
    sumCell("marginShare", `IF(${net}>0,${margin}/(${net}),"")`, "0.0%"),
    [
      row + 1,
      columnOf(layout, "cost"),
      formulaCell(ifCosted(`IF(${uncosted}>0,"Lines without a cost, not counted here: "&(${uncosted}),"")`), {
        style: "note",
      }),
    ],
  ];
}

export function totalCells(layout: Layout, head: QuoteHead): PlacedCell[] {
  const cell = (place: (typeof TOTALS)[number]): string => placeCell(layout, place);
  const [firstRow, amounts] = [layout.places.subtotal!.row, columnRange(layout, "amount")];
  const noTotalReason = lineCell(layout, firstRow, "position");
  const values = {
    subtotal: `ROUND(SUM(${amounts}),2)`,
    overallDiscount: `0-${roundedToStep(layout, `${cell("subtotal")}*${rateCell(layout, "overallDiscount")}`)}`,
    net: `ROUND(${cell("subtotal")}+${cell("overallDiscount")},2)`,
    tax: roundedToStep(layout, `${cell("net")}*${rateCell(layout, "tax")}`),
    total: `ROUND(${cell("net")}+${cell("tax")},2)`,
  };
  const rows = TOTALS.flatMap((name, index): PlacedCell[] => {
    const style = name === "total" ? "total" : undefined;
    const beside =
      name === "overallDiscount" || name === "tax"
        ? valueCell(head[name], { style: "input", format: PERCENT_FORMAT })
        : style
          ? formulaCell(`=${placeCell(layout, "currency")}&""`, { style, align: "right" })
          : blankCell();
    const amount = formulaCell(`=IF(${noTotalReason}="",${values[name]},"")`, {
      style,
      format: MONEY_FORMAT,
    });
    return [
      [firstRow + index, columnOf(layout, "quantity"), labelCell(layout, head, name, { style, span: 3 })],
      [firstRow + index, columnOf(layout, "discount"), beside],
      [firstRow + index, columnOf(layout, "amount"), amount],
    ];
  });
  const note = (row: number, amount: Phrase, text: Phrase): PlacedCell => [
    row,
    0,
    formulaCell(`=IF(COUNTIF(${amounts},${translated(layout, amount)})>0,${translated(layout, text)},"")`, {
      style: "label",
      span: 5,
    }),
  ];
  return [
    [firstRow, 0, formulaCell(noTotalFormula(layout), { span: 5 })],
    [firstRow, columnOf(layout, "cost"), formulaCell(`=${unlessAddInMissing('""')}`, { style: "note" })],
    note(layout.places.tax!.row, ALTERNATIVE, ALTERNATIVES_NOT_IN_TOTAL),
    note(layout.places.total!.row, ON_REQUEST, NOT_IN_TOTAL),
    ...rows,
    ...marginCells(layout, noTotalReason),
  ];
}
