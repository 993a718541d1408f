import { literalText } from "../../../../functions/formula-text";
import {
  backEfficiencyOf,
  type Check,
  CHECK_NAMES,
  LEAD,
  type Part,
  PEAK_LOAD,
  piecesOf,
  RPM,
  selfLockingOf,
  TORQUE,
  unitName,
} from "../../../../src/core";
import { withUnit } from "../../../../src/format";
import { firstOf, NO_NUMBER, NOTHING, orNoNumber, quoted } from "./formula";
import { fault, noteText, unlessFaulty } from "./input";
import { checkCell, checkColumn, type Kind } from "./kind";
import type { Load } from "./load";
import { calculated, formatFor, type PageCell } from "./page";
import { assumedCell, defaultsCell } from "./plain-assumed";
import { figureFields, shortlistTable, sourceCell } from "./plain-part";
import { type CellFinder, cellFinder, type OptionInput } from "./options";
import { plainWorking, wordsAsNumbers } from "./plain-working";
import {
  anyOne,
  byPart,
  type ByPart,
  cellOf,
  mapEach,
  PART_NUMBER,
  type Shortlist,
  textByPart,
} from "./shortlist";

function checkRow(variants: ByPart<Check>, row: number, cellFor: CellFinder): Kind["checks"][number] {
  const [demand, limit] = [checkCell("demand", row), checkCell("limit", row)];
  const share = `${demand}/${limit}`;
  const each = (formula: (check: Check) => string): PageCell =>
    calculated(byPart(mapEach(variants, formula)), { format: formatFor(variants) });
  const result = firstOf(
    [
      [`COUNT(${demand},${limit})<2`, '"not checked"'],
      [`${share}<=1`, '"pass"'],
    ],
    '"fail"',
  );
  return {
    name: textByPart(mapEach(variants, ({ id }) => CHECK_NAMES[id])),
    demand: each((check) => unlessFaulty(cellFor(check.demand))),
    limit: each((check) => unlessFaulty(cellFor(check.limit))),
    unit: textByPart(mapEach(variants, ({ unit }) => unit)),
    utilization: each(({ isCondition }) => orNoNumber(isCondition ? `IF(${share}>1,${share},"")` : share)),
    result: each(() => unlessFaulty(result)),
  };
}

/** The formula for the reason why the data end, if they can. Each number in it comes from its cell. */
function endOfData({ demand, limit }: Check, part: Part, cellFor: CellFinder): string | undefined {
  const end = piecesOf([demand, limit]).find((piece) => piece.kind === "noData");
  const pieces = end?.reason(part).pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    return "kind" in piece ? piece : withUnit(piece.value!, piece.unit);
  });
  if (!pieces) return undefined;
  let [formula, text] = ["", ""];
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    else [formula, text] = [`${formula}${quoted(text)}&ROUND(${cellFor(piece)},1)&`, ` ${piece.unit}`];
  }
  return formula + quoted(text);
}

function reasonOf({ checks, parts }: Shortlist, figures: readonly string[], cellFor: CellFinder): string {
  const cases = checks.flatMap((variants, row) => {
    const reasons = variants.map((check, at) => check && endOfData(check, parts[at]!, cellFor));
    return anyOne(reasons) ? [[`${checkCell("result", row)}="not checked"`, byPart(reasons)] as const] : [];
  });
  const isMissing = `OR(${figures.map((cell) => `${cell}=${NO_NUMBER}`).join(",")})`;
  return `IF(${isMissing},"A figure of the part is not given.",${firstOf(cases, NOTHING)})`;
}

/** Built-in arithmetic alone, written from the checks' own definitions. */
export function plainKind(shortlist: Shortlist, load: Load, inputs: readonly OptionInput[]): Kind {
  const { checks, parts, candidates } = shortlist;
  const cellFor = cellFinder(shortlist, load);
  const [names, shares, results] = (["name", "utilization", "result"] as const).map((column) =>
    checkColumn(column, checks.length),
  );
  const count = (result: string): string => `COUNTIF(${results},"${result}")`;
  const checkCount = byPart(parts.map((_, at) => String(checks.filter((variants) => variants[at]).length)));
  const figures = figureFields(shortlist);
  const ofParts = (text: (part: Part) => string): PageCell => textByPart(parts.map(text));
  const ofChosen = (formulas: ByPart<string>): string =>
    `IF(ISNUMBER(${PART_NUMBER}),${byPart(formulas, "NA()")},NA())`;
  const backEfficiency = ofChosen(parts.map((part) => literalText(backEfficiencyOf(part))));
  return {
    introduction:
      "Yellow cells are inputs. The sheet is in plain formulas, and calculates without ScrewSheet.",
    partNote: `IF(ISNUMBER(${PART_NUMBER}),${noteText(parts.length > 1 ? `One of ${parts.length}; the span stays` : "")},${fault("Pick one from the list")})`,
    verdict: firstOf(
      [
        [`${count("fail")}>0`, '"fail"'],
        [`${count("pass")}=${checkCount}`, '"pass"'],
      ],
      '"not checked"',
    ),
    utilization: `IF(${count("pass")}+${count("fail")}=${checkCount},MAX(${shares}),${NO_NUMBER})`,
    governing: orNoNumber(`INDEX(${names},MATCH(MAX(${shares}),${shares},0))`),
    reason: reasonOf(
      shortlist,
      figures.map(({ value }) => value.as![0]!),
      cellFor,
    ),
    checks: checks.map((variants, row) => checkRow(variants, row, cellFor)),
    part: {
      maker: ofParts(({ maker }) => maker),
      source: sourceCell(shortlist),
      note: ofParts(({ note }) => note ?? ""),
      assumed: assumedCell(shortlist, cellFor),
    },
    defaults: defaultsCell(inputs),
    selfLocking: ofChosen(parts.map((part) => quoted(selfLockingOf(part)))),
    unit: ofChosen(
      candidates.map(({ options: { support } }) =>
        typeof support === "object" ? quoted(unitName(support)) : undefined,
      ),
    ),
    figures,
    drive: {
      rpm: cellOf(RPM),
      torque: cellOf(TORQUE),
      power: `${cellOf(TORQUE)}*${cellOf(RPM)}/9550`,
      backTorque: unlessFaulty(`${cellOf(PEAK_LOAD)}*${cellOf(LEAD)}*${backEfficiency}/(2000*PI())`),
    },
    working: (page) => plainWorking(page, shortlist, cellFor),
    appendix(page) {
      shortlistTable(page, shortlist);
      wordsAsNumbers(page, shortlist);
    },
  };
}
