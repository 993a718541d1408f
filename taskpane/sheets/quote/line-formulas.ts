import { absolute } from "../../workbook/address";
import { unlessAddInMissing } from "../add-in-missing";
import { PRICE_LIST_ARGUMENT } from "../price-list";
import { converted, isNoPercentage, roundedToStep, translated } from "./formulas";
import { isV1Layout, type Layout, lineCell, placeCell, rateCell } from "./places";
import { type QuoteColumn, LISTED_FIELDS } from "./quote";
import { ALTERNATIVE, AS_INQUIRED, ON_REQUEST, PIECE } from "./wording";

type Formulas = Partial<Record<QuoteColumn, string>>;

function amountFormula(
  layout: Layout,
  cell: (column: QuoteColumn) => string,
  isAlternative: boolean,
): string {
  const [quantity, price, discount] = [cell("quantity"), cell("price"), cell("discount")];
  const isWrong = `OR(COUNT(${quantity},${price})<2,N(${quantity})<=0,${isNoPercentage(discount)})`;
  const hasMark = layout.columns.includes("alternative");
  const unlessAlternative = (shown: string): string =>
    hasMark
      ? `IF(TRIM(${cell("alternative")})="",${shown},${translated(layout, ALTERNATIVE)})`
      : isAlternative
        ? "0"
        : shown;
  const product = roundedToStep(layout, `${quantity}*${price}*(1-${discount})`);
  const amount = `IF(${isWrong},NA(),${unlessAlternative(product)})`;
  if (isV1Layout(layout)) return `=IF(${quantity}&${price}="","",${amount})`;
  const isOnRequest = `OR(${ON_REQUEST.map((phrase) => `${price}="${phrase}"`).join(",")})`;
  return `=IF(${quantity}&${price}="","",IF(${isOnRequest},${unlessAlternative(translated(layout, ON_REQUEST))},${amount}))`;
}

/** The description of an item that is no order code: blank, or a warning where the add-in is missing. */
const UNDESCRIBED = unlessAddInMissing('""');

function v1Formulas(layout: Layout, row: number, isAlternative: boolean): Formulas {
  const cell = (column: QuoteColumn): string => lineCell(layout, row, column);
  const [code, quantity] = [cell("code"), cell("quantity")];
  const price = `QUOTE.PRICE(${code},${quantity},${PRICE_LIST_ARGUMENT})`;
  return {
    description: `=IFERROR(ORDER.PARSE(${code}),${UNDESCRIBED})`,
    price: `=IF(${code}&${quantity}="","",${converted(price, placeCell(layout, "exchangeRate"))})`,
    amount: amountFormula(layout, cell, isAlternative),
  };
}

/** What the sheet calculates in a row. `isAlternative` is for a quote that has no column to say so. */
export function lineFormulas(layout: Layout, row: number, isAlternative: boolean): Formulas {
  if (isV1Layout(layout)) return v1Formulas(layout, row, isAlternative);
  const cell = (column: QuoteColumn): string => lineCell(layout, row, column);
  const [code, quantity, listPrice] = [cell("code"), cell("quantity"), cell("listPrice")];
  const rate = placeCell(layout, "rateInUse");
  const header = absolute(lineCell(layout, layout.places.table.row, "quantity"));
  const fields = Object.values(LISTED_FIELDS).map((field) => `"${field}"`);
  const listed = (column: QuoteColumn): string => `IFERROR(${cell(column)}&"","")`;
  const mark = `IF(LEFT(ORDER.CHECK(${code}),10)="On request"," – "&${translated(layout, ON_REQUEST)},"")`;
  const described = `ORDER.PARSE(${code},"description",${placeCell(layout, "language")}&"")&IFERROR(${mark},"")`;
  const wishes = `IF(${cell("wishes")}="","",". "&${translated(layout, AS_INQUIRED)}&" "&${cell("wishes")})`;
  const net = `${cell("amount")}*(1-N(${rateCell(layout, "overallDiscount")}))`;
  return {
    position: `=IF(${quantity}="","",COUNTA(${header}:${quantity})-1)`,
    article: `=${listed("listArticle")}`,
    description: `=IF(${code}="","",IF(${listed("listDescription")}<>"",${cell("listDescription")},IFERROR(${described},${UNDESCRIBED}))&${wishes})`,
    delivery: `=${listed("listDelivery")}`,
    unit: `=IF(ISNUMBER(${quantity}),IF(${quantity}=INT(${quantity}),${translated(layout, PIECE)},""),"")`,
    // Words without a quantity are a remark, but an item that lacks its quantity must stop the total.
    price: `=IF(OR(${code}="",AND(${quantity}="",ISERROR(${listPrice}))),"",IF(ISNUMBER(${rate}),${converted(listPrice, rate)},NA()))`,
    amount: amountFormula(layout, cell, isAlternative),
    cost: `=IF(AND(ISNUMBER(${cell("listCost")}),ISNUMBER(${rate})),${converted(cell("listCost"), rate)},"")`,
    margin: isAlternative
      ? '=""'
      : `=IF(AND(ISNUMBER(${cell("amount")}),ISNUMBER(${cell("cost")})),ROUND(${net}-${quantity}*${cell("cost")},2),"")`,
    marginShare: `=IF(ISNUMBER(${cell("margin")}),IF(${net}>0,${cell("margin")}/(${net}),""),"")`,
    listPrice: `=IF(${code}="","",QUOTE.GET(${code},IF(${quantity}="",1,${quantity}),${PRICE_LIST_ARGUMENT},{${fields.join(",")}}))`,
  };
}
