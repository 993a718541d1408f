import { FUNCTIONS } from "../../functions";
import type { Result } from "../../functions/declaration";
import type { Literal } from "../../functions/help/help";
import { asCallArgument, callText, literalText } from "../../functions/formula-text";
import { run } from "../../functions/runner/run";
import { plain, table } from "./markdown";
import { PUBLISHED_CASES } from "./published-cases";
import type { Call, PublishedCase } from "./published/case";

function isCall(arg: Call[1]): arg is { readonly call: Call } {
  return typeof arg === "object" && arg !== null && "call" in arg;
}

function evaluated([name, ...args]: Call): Result[][] {
  return run(
    FUNCTIONS.find((declaration) => declaration.name === name)!,
    args.map((arg) => asCallArgument(isCall(arg) ? (evaluated(arg.call) as Literal) : arg)),
  );
}

function formula([name, ...args]: Call): string {
  return callText(
    name,
    args.map((arg) => (isCall(arg) ? formula(arg.call) : literalText(arg))),
  );
}

export function ourResult({ call, row, column }: PublishedCase): unknown {
  const rows = evaluated(call);
  if (row === undefined) return rows[0]![0];
  return rows.find(([label]) => label === row)?.[column ? rows[0]!.indexOf(column) : 1];
}

function caseRow(source: string, published: PublishedCase): string[] {
  const { call, row, column, printed, remark = "" } = published;
  const ours = Number(ourResult(published));
  const apart = (ours / printed - 1) * 100;
  const digits = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 5 });
  return [
    [`\`=${formula(call)}\``, ...[row, column].flatMap((name) => (name ? plain(name) : []))].join(", "),
    digits(printed),
    digits(ours),
    `${Math.abs(apart) < 0.05 ? "0.0" : apart.toFixed(1)} %`,
    plain(`${source}. ${remark}`.trim()),
  ];
}

export function publishedExamples(): string {
  return [
    "# Published examples",
    "Worked examples beside our results, in our units. Each is a test. Authors round their intermediate steps, so the last digits differ.",
    ...PUBLISHED_CASES.flatMap(({ heading, origin, cases }) => [
      `## ${heading}`,
      origin,
      table(
        ["Formula", "Published", "Ours", "Apart", "Source"],
        Object.entries(cases).flatMap(([source, each]) => each.map((one) => caseRow(source, one))),
      ),
    ]),
  ].join("\n\n");
}
