import { callText, literalText } from "../../../../functions/formula-text";
import {
  caveatsOf,
  type CheckResult,
  checksOf,
  type Field as CatalogField,
  fieldHeading,
  FIXED_UNITS,
  LOAD,
  mechanismOf,
  type SizingOptions,
  SPAN,
  SPEED,
} from "../../../../src/core";
import { textCell } from "../../../workbook/cells";
import { IS_ADD_IN_MISSING } from "../../add-in-missing";
import { keepingBlanks } from "../../blanks";
import { fieldFormat } from "../../part-rows";
import { labelCell, ownPartsArgument } from "../problem";
import { cycleTable } from "./cycle";
import { cellNamed, orNoNumber } from "./formula";
import { FAULTS, unlessFaulty } from "./input";
import { CHECK_COLUMNS, checkCell, type CheckColumn, checkColumn, type Kind } from "./kind";
import { calculatedLine, type Load } from "./load";
import { motionCell, MOVE_OPTIONS } from "./motion";
import { derivedCell, MOUNTING_ENTRY, type OptionInput } from "./options";
import {
  calculated,
  COLUMN_COUNT,
  type Field,
  formatFor,
  type Page,
  type PageCell,
  resultCell,
} from "./page";
import { rowCell } from "./plain-part";
import { cellOf, longestOf, PART, type Shortlist } from "./shortlist";

type Pairs = readonly (readonly [name: string, formula: string])[];

const PART_FIELDS: readonly CatalogField[] = [
  "nominal_mm",
  "lead_mm",
  "root_mm",
  "nut_length_mm",
  "dynamic_N",
  "static_N",
];
const CHECK_TABLE_COLUMNS = [...CHECK_COLUMNS, "basis"] as const;
/** Another part's text may be a line longer. */
const SPARE_LINE = " more".repeat(15);
const SPARE_WORDS = " more".repeat(4);
/** What the checks of another kind of nut take. */
const FURTHER_LINES = 8;

/** Room for the checks of any part on any unit, with every option that has a cell switched on. */
function mostChecks({ parts, options }: Shortlist): number {
  const part = { ...parts[0]!, length_mm: 1, nut_length_mm: 1 };
  const checks = checksOf(part, {
    ...options,
    tension: false,
    self_locking: options.self_locking !== undefined,
    stainless: options.stainless !== undefined,
    support: options.support === undefined ? undefined : FIXED_UNITS.find(({ maxRpm }) => maxRpm),
  });
  const mayLiftOff = options.max_lost_motion !== undefined && !checks.some(({ id }) => id === "liftOff");
  // A thread has one check fewer than a ball screw.
  return checks.length + Number(mechanismOf(part) === "trap") + Number(mayLiftOff);
}

/** The formula for what the options and the catalog say of the nut. SCREW.FIGURE names only what it had to assume. */
function nutText(inputs: readonly OptionInput[], { options }: Shortlist, material: string): string {
  const cellFor = (option: string): string | undefined =>
    inputs.find(({ name }) => name.split(" ")[0] === option)?.cell;
  const [nut, preload] = [cellFor("nut"), cellFor("preload")];
  const listed = `IFERROR("nut of "&${material}&"; ","")`;
  const ofNut = nut ? `IF(${nut}="",${listed},"nut "&${nut}&"; ")` : listed;
  if (!preload) return ofNut;
  const amount = typeof options.preload === "object" ? `100*${preload}&" % of C"` : `${preload}&" N"`;
  return `${ofNut}&IF(${preload}="","","preload "&IF(ISNUMBER(${preload}),${amount},${preload})&"; ")`;
}

function basisCell(row: number): string {
  return cellNamed(`basis ${row}`);
}

/** A row for each check of the shortlisted parts, as high as its own text. Another part's further checks share the last. */
function workingRows(page: Page, results: readonly CheckResult[], caveats: string, rowCount: number): void {
  const names = [...new Set(results.map(({ check }) => check))];
  const [column, bases] = [checkColumn("name", rowCount), `${basisCell(0)}:${basisCell(rowCount - 1)}`];
  const label = (at: number): string => cellNamed(`working ${at}`);
  for (const [at, name] of names.entries()) {
    const longest = longestOf(results.filter(({ check }) => check === name).map(({ basis }) => basis));
    page.row([
      calculated(`IF(COUNTIF(${column},"${name}")>0,"${name}","")`, { style: "label", as: label(at) }),
      calculated(`IFERROR(INDEX(${bases},MATCH("${name}",${column},0)),"")`, {
        style: "remark",
        span: COLUMN_COUNT - 1,
        // SCREW.CHECK adds to its first row what holds for all.
        longest: (at === 0 ? `${longest}; in all checks: ${caveats}` : longest) + SPARE_WORDS,
      }),
    ]);
  }
  const further = Array.from({ length: rowCount }, (_, row) => {
    const name = checkCell("name", row);
    return `IF(OR(${name}="",COUNTIF(${label(0)}:${label(names.length - 1)},${name})>0),"",${name}&": "&${basisCell(row)}&". ")`;
  });
  page.paragraph("", calculated(further.join("&"), { longest: SPARE_LINE.repeat(FURTHER_LINES) }));
}

function rangeOf(name: string, pairs: Pairs): string {
  return `${cellNamed(`${name} 0`)}:${cellNamed(`${name} value ${pairs.length - 1}`)}`;
}

function layOutPairs(page: Page, name: string, pairs: Pairs): void {
  for (const [row, [option, formula]] of pairs.entries()) {
    const value = calculated(formula, {
      style: "remark",
      align: "right",
      as: cellNamed(`${name} value ${row}`),
    });
    page.row([
      { ...textCell(option, { style: "remark" }), as: cellNamed(`${name} ${row}`) },
      { ...value, span: 2 },
    ]);
  }
}

function optionPairs(shortlist: Shortlist, load: Load, inputs: readonly OptionInput[]): Pairs {
  const { source } = shortlist.problem;
  const derived = (Object.keys(load.derived) as (keyof SizingOptions)[]).flatMap((name) => {
    const cell = derivedCell(name, shortlist, load);
    return cell && !inputs.some((input) => input.name === name) ? [[name, cell] as const] : [];
  });
  const steps = source.kind === "cycle" && shortlist.options.steps && cycleTable(source.steps);
  return [
    ...inputs.map(({ name, cell }) => [name, keepingBlanks(cell)] as const),
    ...derived,
    ...(steps ? [["steps", `INDEX(SCREW.CYCLECASE(${keepingBlanks(steps)}, TRUE),6,2)`] as const] : []),
  ];
}

/** SCREW.MOTOR knows no own parts. */
function motorPairs({ problem: { source, usesOwnParts } }: Shortlist): Pairs {
  if (source.kind !== "motion" || usesOwnParts) return [];
  const { options } = source;
  const moving = (Object.keys(MOVE_OPTIONS) as (keyof typeof MOVE_OPTIONS)[]).filter(
    (name) => name !== "screws" || options.screws,
  );
  const set = Object.entries(options).filter(
    (entry): entry is [string, number] => typeof entry[1] === "number" && !(entry[0] in MOVE_OPTIONS),
  );
  return [
    ...moving.map((name) => [name, motionCell(name)] as const),
    ...set.map(([name, value]) => [name, literalText(value)] as const),
    ...((options.screw_length ?? options.screw_inertia) === undefined
      ? [["screw_length", cellOf(SPAN)] as const]
      : []),
  ];
}

/** Our functions, which take any part by its name. No chain of them is deeper than two. */
export function functionsKind(shortlist: Shortlist, load: Load, inputs: readonly OptionInput[]): Kind {
  const { problem, parts, candidates } = shortlist;
  const ownParts = ownPartsArgument(problem);
  const [options, motorOptions] = [optionPairs(shortlist, load, inputs), motorPairs(shortlist)];
  const rest = [
    cellOf(LOAD),
    cellOf(SPEED),
    cellOf(SPAN),
    MOUNTING_ENTRY,
    rangeOf("option", options),
    ownParts,
  ];
  const figure = (name: string): string => callText("SCREW.FIGURE", [PART, `"${name}"`, ...rest]);
  const datum = (field: string): string => callText("SCREW.DATA", [PART, `"${field}"`, ownParts]);
  const text = (formula: string, texts: readonly string[]): PageCell =>
    calculated(`IFERROR(${formula},"")`, { longest: longestOf(texts) + SPARE_LINE });
  const figureField = (label: string, field: string, format?: string): Field => ({
    label: labelCell(label),
    // The checks take the root's lower limit where it is listed.
    value: resultCell(
      orNoNumber(field === "root_mm" ? `IFERROR(${datum("root_min_mm")},${datum(field)})` : datum(field)),
      format,
    ),
  });
  const rows = Array.from({ length: mostChecks(shortlist) }, (_, row) => row);
  const assessed = candidates.map((candidate) => candidate.assess(problem.loadCase));
  const format = formatFor([{ unit: "h" }, ...shortlist.checks.flat()]);
  const move = (["massKg", "strokeMm", "speedMmS", "rampS"] as const).map(motionCell);
  const motor = (row: number): string =>
    `INDEX(SCREW.MOTOR(${[PART, ...move, rangeOf("motor", motorOptions)].join(", ")}),${row},2)`;
  const checks = callText("SCREW.CHECK", [PART, ...rest]);
  const ofCheck = (column: CheckColumn | "basis", row: number): string =>
    `IF(${FAULTS}>0,"",IFERROR(INDEX(${checks},${row + 2},${CHECK_TABLE_COLUMNS.indexOf(column) + 1}),""))`;
  const isAddInMissing = cellNamed("add-in missing");
  return {
    introduction:
      "Yellow cells are inputs. It takes any part by name, and needs ScrewSheet. A download has fixed values.",
    isAddInMissing,
    partNote: `IF(ISERROR(${datum("maker")}),"No such part, or several","")`,
    verdict: figure("verdict"),
    utilization: orNoNumber(figure("utilization")),
    governing: orNoNumber(figure("governing")),
    reason: `INDEX(${basisCell(0)}:${basisCell(rows.length - 1)},MATCH("not checked",${checkColumn("result", rows.length)},0))`,
    checks: rows.map((row) => {
      const cell = (column: CheckColumn): PageCell => calculated(ofCheck(column, row), { format });
      return Object.fromEntries(
        CHECK_COLUMNS.map((column) => [column, cell(column)]),
      ) as Kind["checks"][number];
    }),
    part: {
      maker: calculated(`IFERROR(${datum("maker")},"")`),
      source: text(
        datum("source"),
        parts.map(({ source }) => source),
      ),
      note: text(
        datum("note"),
        parts.map(({ note }) => note ?? ""),
      ),
      assumed: text(
        `${nutText(inputs, shortlist, datum("nut_material"))}&SUBSTITUTE(${figure("assumed")},"_"," ")`,
        assessed.map(({ part, assumed }) => [part.nut_material, ...assumed].join("; ")),
      ),
    },
    selfLocking: datum("self_locking"),
    unit: figure("support"),
    figures: [
      ...PART_FIELDS.map((field) => figureField(fieldHeading(field), field, fieldFormat(field))),
      figureField("Efficiency", "efficiency"),
    ],
    drive: {
      rpm: figure("rpm"),
      torque: figure("torque_Nm"),
      power: figure("power_kW"),
      backTorque: unlessFaulty(`${figure("torque_Nm")}*${datum("efficiency")}*${datum("back_efficiency")}`),
    },
    motorFigure: motorOptions.length > 0 ? motor : undefined,
    working: (page) =>
      workingRows(
        page,
        assessed.flatMap(({ checks }) => checks),
        longestOf(candidates.map(({ part, options }) => caveatsOf(part, options).join("; "))),
        rows.length,
      ),
    appendix(page) {
      page.heading("Passed on", textCell("The options as our functions take them, which do not print"));
      layOutPairs(page, "option", options);
      layOutPairs(page, "motor", motorOptions);
      calculatedLine(
        page,
        "Without ScrewSheet",
        isAddInMissing,
        IS_ADD_IN_MISSING,
        "if so, nothing is checked",
        "General",
      );
      page.heading("Working, in the order of the checks");
      for (const row of rows)
        page.row([
          calculated(ofCheck("basis", row), { style: "remark", span: COLUMN_COUNT, as: basisCell(row) }),
        ]);
      page.heading("Shortlist");
      for (const [at, { part }] of parts.entries())
        page.row([{ ...textCell(part), as: rowCell("part", at) }]);
    },
  };
}
