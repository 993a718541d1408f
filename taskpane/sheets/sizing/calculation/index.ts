import { CONTI, EICHENBERGER_MAIN, THK, WMH } from "../../../../src/core";
import { textCell } from "../../../workbook/cells";
import type { NewSheet } from "../../../workbook/content";
import type { Calculation } from "../problem";
import { cycleLoad } from "./cycle";
import { adviceSection, bearingsSection, failingNote, IS_AS_INSERTED, motorSection } from "./findings";
import { firstOf, isAbout, NO_NUMBER, orNoNumber } from "./formula";
import { checkTable, PART_NOTE, PROJECT, titleBlock, verdictBlock } from "./head";
import { FAULT_MARK, FAULTS } from "./input";
import { checkColumn, type Kind } from "./kind";
import { knownLoad, type Load, workingLine } from "./load";
import { motionLoad } from "./motion";
import { optionInputs, spanAndMounting, unusedOptions } from "./options";
import { Page, resultCell } from "./page";
import { plainKind } from "./plain";
import { rowCell } from "./plain-part";
import { stepUtilization } from "./plain-working";
import { inclineInput, premisesBlock } from "./premises";
import { printSetup } from "./print";
import { byPart, PART, PART_NUMBER, Shortlist, textByPart } from "./shortlist";
import { functionsKind } from "./with-functions";

export const UNUSED_LABEL = "Given, but in no check";

function loadOf(shortlist: Shortlist, forFunctions: boolean): Load {
  const { source, loadCase } = shortlist.problem;
  if (source.kind === "direct") return knownLoad(loadCase, forFunctions);
  if (source.kind === "motion") return motionLoad(source.move, source.options);
  return cycleLoad(source.steps, forFunctions ? undefined : stepUtilization(shortlist));
}

function sourcesSection(page: Page, { candidates }: Shortlist, { part }: Kind): void {
  page.heading("Sources", textCell("Confirm the design against the maker's current catalog"));
  page.paragraph("Part's figures", part.source);
  if (part.note.type !== "text" || part.note.value) page.paragraph("Note on the part", part.note);
  const units = candidates.map(({ options: { support } }) =>
    typeof support === "object" ? support.source : "",
  );
  if (units.some(Boolean)) page.paragraph("Support unit's figures", textByPart(units));
  page.paragraph("Methods", textCell([EICHENBERGER_MAIN, WMH, CONTI, THK].join("; ")));
}

/** The sum of the utilizations gives away a change that no input shows, as in a part's figure. */
function isAsAssessed({ candidates, problem }: Shortlist, { checks }: Kind): string {
  const sums = candidates.map((candidate) =>
    candidate.assess(problem.loadCase).checks.reduce((sum, { utilization = 0 }) => sum + utilization, 0),
  );
  return byPart(sums.map((sum) => isAbout(`SUM(${checkColumn("utilization", checks.length)})`, sum)));
}

function stateLines(page: Page, { parts }: Shortlist, guarded: string, unchanged: readonly string[]): void {
  const line = (label: string, formula: string, as: string, text: string): void =>
    workingLine(page, textCell(label), resultCell(formula, "General", as), textCell(`  ${text}`));
  const places = parts.map((_, at) => [`${PART}=${rowCell("part", at)}`, String(at + 1)] as const);
  const isFault = (range: string): string => `LEFT(${range},1)="${FAULT_MARK}"`;
  page.heading("State of the sheet");
  line("Chosen part", orNoNumber(firstOf(places, NO_NUMBER)), PART_NUMBER, "its place in the shortlist");
  line(
    "Cells to correct",
    `IFERROR(SUMPRODUCT(--(${isFault(guarded)}))+(${isFault(PART_NOTE)}),1)`,
    FAULTS,
    "with any, there is no result",
  );
  line(
    "As inserted",
    `IFERROR(AND(ISNUMBER(${PART_NUMBER}),${unchanged.join(",")}),FALSE)`,
    IS_AS_INSERTED,
    "if not, what is not live is withdrawn",
  );
}

/** A page to sign. Both kinds have one layout, and differ in the formulas behind the checks. */
export function calculationSheet(calculation: Calculation): NewSheet {
  const { problem, project, bearings = [], motor = [] } = calculation;
  const forFunctions = calculation.kind === "functions";
  const shortlist = new Shortlist(problem, calculation.shortlist);
  const load = loadOf(shortlist, forFunctions);
  const options = optionInputs(shortlist, load, forFunctions);
  const { source } = problem;
  const inclineDeg = source.kind === "motion" ? (source.options.incline ?? 0) : calculation.inclineDeg;
  const inputs = [
    ...load.inputs,
    ...spanAndMounting(shortlist, forFunctions),
    ...(source.kind === "motion" ? [] : [inclineInput(inclineDeg)]),
  ];
  const kind = forFunctions ? functionsKind(shortlist, load, options) : plainKind(shortlist, load, options);

  const page = new Page();
  titleBlock(page, shortlist, kind, project);
  verdictBlock(page, kind, failingNote([...bearings, ...motor]));
  premisesBlock(page, shortlist, kind);
  checkTable(page, kind);
  const firstGuarded = page.heading("Inputs");
  page.fields(inputs);
  load.table?.(page);
  page.heading("Options");
  page.fields(options);
  const unused = unusedOptions(shortlist, options);
  if (unused) page.paragraph(UNUSED_LABEL, textCell(unused));
  page.heading("Figures of the part", kind.part.maker);
  page.fields(kind.figures);
  const guarded = `${firstGuarded}:${page.corner("guarded")}`;
  for (const range of [guarded, PART_NOTE])
    page.colour(range, "fail", (cell) => `LEFT(${cell},1)="${FAULT_MARK}"`);
  bearingsSection(page, kind, bearings);
  motorSection(page, shortlist, kind, motor);
  adviceSection(page, shortlist, kind, inclineDeg);
  sourcesSection(page, shortlist, kind);

  load.details?.(page);
  page.heading("Working");
  load.working?.(page);
  kind.working(page);
  const printedRows = page.rowCount;
  kind.appendix(page);
  const unchanged = [...inputs, ...options].map(({ isUnchanged }) => isUnchanged);
  stateLines(page, shortlist, guarded, [
    ...unchanged,
    ...(load.isUnchanged ?? []),
    isAsAssessed(shortlist, kind),
  ]);
  return {
    ...page.block(),
    name: "Calculation",
    page: "portrait",
    tightRows: true,
    print: printSetup(page, printedRows),
    titleCells: [page.cellsOf(PROJECT), page.cellsOf(PART)].map(({ row, column }) => ({ row, column })),
  };
}
