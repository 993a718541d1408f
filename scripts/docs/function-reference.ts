import type { Example } from "../../functions/help/help";
import { exampleFormula, signatureText } from "../../functions/formula-text";
import { type DocumentedFunction, FUNCTIONS } from "../../functions/index";
import {
  ARGUMENT_HEADER,
  argumentRow,
  byPrefix,
  OPTION_HEADER,
  optionRows,
  rangeRule,
  resultText,
  RULES,
} from "../function-text";
import { codeBlock, plain, table } from "./markdown";

function exampleResult({ result }: Example): string {
  if (typeof result !== "object") return `gives **${plain(resultText(result))}**`;
  const [header = [], ...rows] = result.map((row) => row.map((value) => plain(resultText(value))));
  return `gives a table that begins\n\n${table(header, rows)}`;
}

function link({ name }: DocumentedFunction): string {
  return `[${name}](#${name.replace(".", "").toLowerCase()})`;
}

/** Options that several functions share are listed under the first of them. */
function optionsOf(declaration: DocumentedFunction): string[] {
  const rows = optionRows(declaration);
  if (rows.length === 0) return [];
  const first = FUNCTIONS.find((other) => String(optionRows(other)) === String(rows))!;
  return [
    first === declaration
      ? table(
          OPTION_HEADER,
          rows.map((row) => row.map(plain)),
        )
      : `The options are those of ${link(first)}.`,
  ];
}

function entry(declaration: DocumentedFunction): string[] {
  const { name, summary, returns, args, formula, limits, source, example } = declaration;
  const rows = args.map((argument) => argumentRow(argument).map(plain));
  return [
    `### ${name}`,
    plain(summary),
    codeBlock(signatureText(declaration)),
    table(ARGUMENT_HEADER, rows),
    plain(rangeRule(declaration)),
    ...optionsOf(declaration),
    Object.entries({ Returns: returns, Formula: formula, Limits: limits, Source: source })
      .map(([topic, text]) => `- **${topic}:** ${plain(text)}`)
      .join("\n"),
    codeBlock(exampleFormula(declaration)),
    exampleResult(example),
  ];
}

function overviewRow(declaration: DocumentedFunction): string[] {
  return [link(declaration), plain(declaration.summary)];
}

export function functionReference(): string {
  return [
    "# Functions",
    ...RULES.map(([topic, rule]) => `**${topic}.** ${plain(rule)}`),
    table(["Function", "Purpose"], FUNCTIONS.map(overviewRow)),
    ...byPrefix(FUNCTIONS).flatMap(([prefix, group]) => [`## ${prefix}`, ...group.flatMap(entry)]),
  ].join("\n\n");
}
