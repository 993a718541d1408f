import type { Part } from "../../src/catalog/part";
import type { Value } from "../../src/cells";
import { rpmAt } from "../../src/mechanics/drive";
import type { AxisFacts } from "../pane";
import { blankCell, textCell, valueCell } from "../workbook/cells";
import { type NewSheet, type SheetCell, TEXT_FORMAT } from "../workbook/content";
import { DATE_FORMAT, dateSerial, linesOf } from "./document";

/** What is known beside the axis. The code, length and quantity belong to `part`. */
export interface InquirySubject {
  readonly part?: Part;
  readonly code?: string;
  readonly lengthMm?: number;
  readonly accuracy?: string;
  readonly quantity?: number;
}

/** Narrow enough to print at full size, since the hints are in 9 pt. */
const WIDTHS = [24, 28, 39];

function heading(title: string): SheetCell[][] {
  return [
    [],
    [textCell(title, { style: "heading" }), blankCell({ style: "heading" }), blankCell({ style: "heading" })],
  ];
}

function entry(label: string, value: Value | undefined, hint: string, format: string): SheetCell[] {
  return [
    textCell(label, { style: "label" }),
    valueCell(value, { style: "input", align: "left", format, wrap: true }),
    valueCell(hint && ` ${hint}`, { style: "note", wrap: true }),
  ];
}

function words(label: string, value?: string, choices: string = ""): SheetCell[] {
  return entry(label, value, choices, TEXT_FORMAT);
}

function number(label: string, value: number | undefined, unit: string): SheetCell[] {
  return entry(label, value && Number(value.toFixed(3)), unit, "General");
}

function inKilonewtons(newtons: number | undefined): number | undefined {
  return newtons && newtons / 1000;
}

function positionText(inclineDeg: number | undefined): string | undefined {
  if (inclineDeg === undefined) return undefined;
  if (inclineDeg === 0) return "horizontal";
  return Math.abs(inclineDeg) === 90 ? "vertical" : `inclined by ${Math.abs(inclineDeg)}°`;
}

function yesOrNo(answer: boolean | undefined): string | undefined {
  return answer === undefined ? undefined : answer ? "yes" : "no";
}

/** The facts that WMH Herion's inquiry form asks for. What ScrewSheet was not told stays empty. */
export function inquirySheet(axis: AxisFacts | undefined, subject: InquirySubject, date: Date): NewSheet {
  const { part } = subject;
  const hasWipers =
    part?.wipers === undefined ? undefined : part.wipers === "none" ? "none" : "standard wipers";
  const rows = [
    [textCell("Inquiry for a screw drive", { style: "title" })],
    words("To", part?.maker),
    entry("Date", dateSerial(date), "", DATE_FORMAT),
    ...heading("Sender"),
    ...[
      "Company",
      "Customer number",
      "Contact person",
      "Street",
      "Postal code and city",
      "Country",
      "Phone",
      "Fax",
      "E-mail",
    ].map((label) => words(label)),
    ...heading("Machine"),
    words("Application", undefined, "new machine, prototype, series, special, retrofit"),
    words("Field of use"),
    words("Mounting position", positionText(axis?.inclineDeg), "horizontal, vertical"),
    words("Rotating element", undefined, "screw, nut"),
    words("Bearings", axis?.mounting, "fixed-fixed, fixed-supported, fixed-free, other"),
    number("Span between bearings", axis?.spanMm, "mm"),
    ...heading("Operating conditions"),
    number("Axial load", inKilonewtons(axis?.loadN), "kN"),
    words("Load spectrum to enclose", yesOrNo(axis?.hasLoadSpectrum), "yes, no"),
    number("Highest linear speed", axis?.speedMmS, "mm/s"),
    number("Highest rotational speed", axis && part && Math.round(rpmAt(part.lead_mm, axis.speedMmS)), "rpm"),
    number("Required life", axis?.lifeH, "h"),
    number("Static load rating", inKilonewtons(part?.static_N), "kN"),
    number("Dynamic load rating", inKilonewtons(part?.dynamic_N), "kN"),
    words("Environment", undefined, "clean, dust, metal chips, wood chips, fibres, other"),
    number("Operating temperature", axis?.temperatureC, "°C, or a range"),
    ...heading("Screw"),
    words("Part or order code", subject.code ?? part?.part),
    number("Diameter", part?.nominal_mm, "mm"),
    number("Lead", part?.lead_mm, "mm"),
    number("Number of starts", part?.starts, ""),
    words("Hand", part && (part.hand === "RH" ? "right" : "left"), "right, left"),
    number("Total length", subject.lengthMm, "mm"),
    number("Thread length", undefined, "mm"),
    number("Stroke", axis?.strokeMm, "mm"),
    number("Positioning accuracy", undefined, "mm"),
    words("Accuracy class", subject.accuracy, "IT1, IT3, IT5, IT7, T5, T7, or µm per 300 mm"),
    ...heading("Nut"),
    words("Nut type", part?.nut_type),
    words("Working circuits", part?.circuits?.toString()),
    words("Mounting direction", undefined, "left, right, as drawn"),
    words("Seals", hasWipers, "standard wipers, other"),
    words("Lubrication", undefined, "grease, oil"),
    words("Other requirements"),
    ...heading("Order"),
    words("Kind of order", undefined, "single order, blanket order"),
    number("Batch size", subject.quantity, "pieces"),
    number("Yearly demand", undefined, "pieces"),
    entry("Delivery date", undefined, "", DATE_FORMAT),
    words("Confirmed by", undefined, "name, stamp and signature"),
  ];
  const heights = rows.map(([, value]) => (value?.type === "text" ? linesOf(value.value, WIDTHS[1]!) : 1));
  return {
    name: "Inquiry",
    page: "portrait",
    print: {
      repeatedRows: { row: 0, rowCount: 1 },
      breaks: [rows.findIndex(([cell]) => cell?.type === "text" && cell.value === "Screw")],
    },
    columnWidths: WIDTHS,
    rowLines: { ...heights, 0: 2 },
    rows,
  };
}
