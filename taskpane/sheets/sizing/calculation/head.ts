import { blankCell, textCell } from "../../../workbook/cells";
import { type CellLayout, TEXT_FORMAT } from "../../../workbook/content";
import { ADD_IN_MISSING } from "../../add-in-missing";
import { labelCell } from "../problem";
import { cellNamed, firstOf } from "./formula";
import { FAULT_MARK, FAULTS, unlessFaulty } from "./input";
import {
  BAD_INPUT,
  CHECK_COLUMNS,
  checkCell,
  type CheckColumn,
  checkColumn,
  colourVerdicts,
  ifAddInMissing,
  type Kind,
} from "./kind";
import { calculated, COLUMN_COUNT, type Page, PERCENT_FORMAT, resultCell } from "./page";
import { rowCell } from "./plain-part";
import { PRODUCT } from "./print";
import { PART, type Shortlist } from "./shortlist";

// The head of the page: what it is, the verdict and the checks.

export const PROJECT = cellNamed("project");
export const PART_NOTE = cellNamed("part note");
const VERDICT = cellNamed("verdict");

const MISSING_NOTE = `${ADD_IN_MISSING}. Open the workbook with the add-in, or ask for a sheet in plain formulas.`;

const ENTRY: CellLayout = { style: "input", format: TEXT_FORMAT, span: 2 };

const CHECK_TABLE: Readonly<Record<CheckColumn, readonly [title: string, layout: CellLayout]>> = {
  name: ["Check", {}],
  demand: ["Demand", { align: "right" }],
  limit: ["Limit", { align: "right" }],
  unit: ["Unit", { align: "center" }],
  utilization: ["Utilization", { align: "right", format: PERCENT_FORMAT }],
  result: ["Result", { align: "center", span: 2 }],
};

export function titleBlock(page: Page, { parts }: Shortlist, kind: Kind, project: string = ""): void {
  const wide = { span: COLUMN_COUNT - 1 };
  page.row(
    [
      textCell("Screw drive calculation", { style: "title", span: 4 }),
      textCell(PRODUCT, { style: "remark", align: "right", span: 3 }),
    ],
    1.6,
  );
  page.row([
    labelCell("Project"),
    { ...(project ? textCell(project) : blankCell()), ...ENTRY, ...wide, as: PROJECT },
  ]);
  page.row([
    labelCell("Part"),
    {
      ...textCell(parts[0]!.part, { ...ENTRY, span: 4 }),
      as: PART,
      choicesIn: `${rowCell("part", 0)}:${rowCell("part", parts.length - 1)}`,
    },
    calculated(ifAddInMissing(kind, ADD_IN_MISSING, kind.partNote), {
      style: "remark",
      span: 2,
      as: PART_NOTE,
    }),
  ]);
  page.row(
    [
      labelCell("Prepared by, date"),
      blankCell(ENTRY),
      textCell("Checked by, date ", { style: "label", align: "right", span: 2 }),
      blankCell(ENTRY),
    ],
    1.4,
  );
  page.row([textCell(kind.introduction, { style: "remark", span: COLUMN_COUNT })]);
}

/** `afterPass` is a formula that adds to the note on a pass. */
export function verdictBlock(page: Page, kind: Kind, afterPass: string): void {
  const open = `INDEX(${checkColumn("name", kind.checks.length)},MATCH("not checked",${checkColumn("result", kind.checks.length)},0))`;
  const note = firstOf(
    [
      [`ISERROR(${VERDICT})`, '"Select the error, and the pane says what is wrong."'],
      [`${FAULTS}>0`, `"Correct the cell that is marked ${FAULT_MARK}."`],
      [`${VERDICT}="pass"`, `"Every check below is met. Up to 100 % passes."${afterPass}`],
      [`${VERDICT}="fail"`, '"A check is above 100 %. Safety factors are already in the limits."'],
    ],
    `IFERROR("Open: "&${open}&". "&${kind.reason},"A check has no result.")`,
  );

  page.row(
    [
      textCell("Verdict", { style: "verdict" }),
      calculated(`IF(${FAULTS}>0,"${BAD_INPUT}",${ifAddInMissing(kind, "not checked", kind.verdict)})`, {
        style: "verdict",
        align: "center",
        span: 2,
        as: VERDICT,
      }),
      calculated(ifAddInMissing(kind, MISSING_NOTE, note), {
        style: "remark",
        span: 4,
        wrap: true,
        align: "center",
      }),
    ],
    2.8,
  );
  page.row(
    [
      labelCell("Highest utilization"),
      {
        ...resultCell(unlessFaulty(kind.utilization), PERCENT_FORMAT),
        style: "strong",
        align: "center",
        span: 2,
      },
      textCell("Governing check", { style: "label", align: "right", span: 2 }),
      calculated(unlessFaulty(kind.governing), { style: "strong", align: "center", span: 2 }),
    ],
    1.6,
  );
  colourVerdicts(page, VERDICT);
}

export function checkTable(page: Page, { checks }: Kind): void {
  page.row(
    Object.values(CHECK_TABLE).map(([title, layout]) => textCell(title, { ...layout, style: "header" })),
  );
  for (const [row, cells] of checks.entries()) {
    page.row(
      CHECK_COLUMNS.map((column) => {
        const [, layout] = CHECK_TABLE[column];
        return { ...cells[column], ...layout, style: "line", as: checkCell(column, row) };
      }),
    );
  }
  page.bar(checkColumn("utilization", checks.length));
  colourVerdicts(page, checkColumn("result", checks.length));
}
