import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { mechanismOf } from "../src/catalog/part";
import type { Value } from "../src/cells";
import { attempt, ScrewSheetError } from "../src/errors";
import { listed } from "../src/format";
import { readOptions } from "../src/input/options";
import { INCLINE, LENGTH, LOAD, SPEED } from "../src/input/quantities";
import { readQuantity } from "../src/input/quantity";
import { readCaseMounting } from "../src/sizing/load/load-case";
import { SIZING_OPTIONS } from "../src/sizing/options";
import { sizerFor } from "../src/sizing/selection/sizer";
import { calculationSheet, UNUSED_LABEL } from "../taskpane/sheets/sizing/calculation";
import type { NewSheet } from "../taskpane/workbook/content";
import { Refusal } from "./refusal";

const REQUIRED = ["load", "speed", "span", "mounting", "out"] as const;
const FLAGS = [...REQUIRED, "options", "incline", "project"] as const;
const EXAMPLE =
  'screwsheet sheet "KGT 16x5 FGR" --load "2 kN" --speed 100 --span 500 --mounting fixed-supported --out axis.xlsx';

type Request = Readonly<Record<"part" | (typeof FLAGS)[number], string>>;

function requestOf(args: string[]): Request {
  const options = Object.fromEntries(
    FLAGS.map((flag) => [flag, { type: "string", multiple: true } as const]),
  );
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const missing = REQUIRED.filter((flag) => !values[flag]?.[0]?.trim()).map((flag) => `--${flag}`);
  const repeated = FLAGS.find((flag) => flag !== "options" && (values[flag]?.length ?? 0) > 1);
  if (positionals.length !== 1)
    throw new Refusal(`sheet takes one part. Put quotes around a name or a value with spaces:\n${EXAMPLE}`);
  if (missing.length > 0) throw new Refusal(`sheet needs ${listed(missing, "and")}:\n${EXAMPLE}`);
  if (repeated) throw new Refusal(`--${repeated} is given twice.`);
  const texts = Object.fromEntries(FLAGS.map((flag) => [flag, values[flag]?.join(";") ?? ""]));
  if (!/\.xlsx$/i.test(texts.out!))
    throw new Refusal(`--out must end in .xlsx, and "${texts.out}" does not.`);
  return { ...texts, part: positionals[0] } as Request;
}

/** The sheet, and its verdict in a line. */
function calculationOf(request: Request): { content: NewSheet; summary: string } {
  const text = [[request.options]];
  const sizer = sizerFor(readOptions(text, SIZING_OPTIONS));
  const asCells = Object.keys(SIZING_OPTIONS).map((name) => [
    name,
    { read: (_: string, cell: Value) => cell },
  ]);
  const given = readOptions(text, Object.fromEntries(asCells)) as Record<string, Value>;
  const loadCase = {
    loadN: readQuantity("--load", request.load, LOAD),
    speedMmS: readQuantity("--speed", request.speed, SPEED),
    spanMm: readQuantity("--span", request.span, LENGTH),
    mounting: sizer.about(request.part, ({ part }) =>
      readCaseMounting(request.mounting, sizer.options, mechanismOf(part) === "trap"),
    ),
  };
  const candidate = sizer.representative(request.part, loadCase);
  const problem = { loadCase, source: { kind: "direct" }, given, derived: {}, usesOwnParts: false } as const;
  const inclineDeg = request.incline ? readQuantity("--incline", request.incline, INCLINE) : undefined;
  const { project } = request;
  return {
    content: calculationSheet({ problem, shortlist: [candidate.part], kind: "plain", project, inclineDeg }),
    summary: `${candidate.part.part}: ${candidate.verdict(loadCase)}`,
  };
}

export async function writeSheet(args: string[]): Promise<void> {
  const request = requestOf(args);
  const calculation = attempt(() => calculationOf(request));
  if (calculation instanceof ScrewSheetError) throw new Refusal(calculation.message);
  // The spreadsheet engine takes a moment to load, which the other commands need not wait for.
  const { xlsxOfSheet } = await import("../workbench/files/xlsx/write/of-sheet");
  writeFileSync(request.out, new Uint8Array(await xlsxOfSheet(calculation.content)));
  const [, unused] =
    calculation.content.rows.find(([label]) => label?.type === "text" && label.value === UNUSED_LABEL) ?? [];
  if (unused?.type === "text") console.error(`${UNUSED_LABEL} of this part: ${unused.value}.`);
  console.log(`Wrote ${request.out}. ${calculation.summary}.`);
}
