import { callText, literalText } from "../../../../functions/formula-text";
import { mechanismOf } from "../../../../src/catalog/part";
import { type Field as CatalogField, fieldHeading } from "../../../../src/makers/field-labels";
import { checksOf } from "../../../../src/sizing/checks";
import { LOAD, SPAN, SPEED } from "../../../../src/sizing/checks/quantities";
import type { SizingOptions } from "../../../../src/sizing/options";
import { textCell } from "../../../workbook/cells";
import { IS_ADD_IN_MISSING } from "../../add-in-missing";
import { keepingBlanks } from "../../blanks";
import { fieldFormat } from "../../part-rows";
import { labelCell, ownPartsArgument } from "../problem";
import { cycleTable } from "./cycle";
import { cellNamed, orNoNumber } from "./formula";
import { FAULTS } from "./input";
import { CHECK_COLUMNS, checkCell, type CheckColumn, checkColumn, type Kind } from "./kind";
import { calculatedLine, type Load } from "./load";
import { motionCell, MOVE_OPTIONS } from "./motion";
import { derivedCell, MOUNTING_ENTRY, type OptionInput } from "./options";
import { calculated, type Field, formatFor, type Page, type PageCell, resultCell } from "./page";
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
const SPARE_LINE = " more".repeat(22);

/** Room for the checks of any part: one whose lengths are all known, and which has as many as a ball screw. */
function mostChecks({ parts, options }: Shortlist): number {
  const part = parts[0]!;
  return (
    checksOf({ ...part, length_mm: 1, nut_length_mm: 1 }, options).length +
    Number(mechanismOf(part) === "trap")
  );
}

function rangeOf(name: string, pairs: Pairs): string {
  return `${cellNamed(`${name} 0`)}:${cellNamed(`${name} value ${pairs.length - 1}`)}`;
}

function layOutPairs(page: Page, name: string, pairs: Pairs): void {
  for (const [row, [option, formula]] of pairs.entries()) {
    const value = calculated(formula, {
      style: "note",
      align: "right",
      as: cellNamed(`${name} value ${row}`),
    });
    page.row([
      { ...textCell(option, { style: "note" }), as: cellNamed(`${name} ${row}`) },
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
  const basisCell = (row: number): string => cellNamed(`basis ${row}`);
  const isAddInMissing = cellNamed("add-in missing");
  return {
    introduction:
      "Yellow cells are inputs. It takes any part by name, and needs ScrewSheet: in a download, the results are fixed values.",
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
        `SUBSTITUTE(${figure("assumed")},"_"," ")`,
        assessed.map(({ assumed }) => assumed.join("; ")),
      ),
      holds: calculated(orNoNumber(datum("self_locking"))),
    },
    figures: [
      ...PART_FIELDS.map((field) => figureField(fieldHeading(field), field, fieldFormat(field))),
      figureField("Efficiency", "efficiency"),
    ],
    drive: { rpm: figure("rpm"), torque: figure("torque_Nm"), power: figure("power_kW") },
    motorFigure: motorOptions.length > 0 ? motor : undefined,
    working(page) {
      const longest = longestOf(assessed.flatMap(({ checks }) => checks.map(({ basis }) => basis)));
      for (const row of rows) {
        page.row([
          calculated(`${checkCell("name", row)}&""`, { style: "label" }),
          calculated(ofCheck("basis", row), { style: "note", span: 6, longest, as: basisCell(row) }),
        ]);
      }
    },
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
      page.heading("Shortlist");
      for (const [at, { part }] of parts.entries())
        page.row([{ ...textCell(part), as: rowCell("part", at) }]);
    },
  };
}
