import { FUNCTIONS } from "../../functions";
import { asCallArgument, callText, literalText } from "../../functions/formula-text";
import { run } from "../../functions/run";
import { plain, table } from "./markdown";
import { PUBLISHED_CASES, type PublishedCase } from "./published-cases";

export function ourResult({ call: [name, ...args], row }: PublishedCase): unknown {
  const rows = run(
    FUNCTIONS.find((declaration) => declaration.name === name)!,
    args.map(asCallArgument),
  );
  return row === undefined ? rows[0]![0] : rows.find(([label]) => label === row)?.[1];
}

function caseRow(source: string, published: PublishedCase): string[] {
  const { call, row, printed, remark = "" } = published;
  const [name, ...args] = call;
  const ours = Number(ourResult(published));
  const apart = (ours / printed - 1) * 100;
  return [
    `\`=${callText(name, args.map(literalText))}\`${row ? `, ${plain(row)}` : ""}`,
    printed.toLocaleString("en-US"),
    Number(ours.toPrecision(5)).toLocaleString("en-US", { maximumSignificantDigits: 5 }),
    `${Math.abs(apart) < 0.05 ? "0.0" : apart.toFixed(1)} %`,
    plain(`${source}. ${remark}`.trim()),
  ];
}

export function publishedExamples(): string {
  const rows = Object.entries(PUBLISHED_CASES).flatMap(([source, cases]) =>
    cases.map((each) => caseRow(source, each)),
  );
  return [
    "# Published examples",
    "The makers' worked examples beside our results. Each is a test. Makers round their intermediate steps, so the last digits differ.",
    table(["Formula", "Printed", "Ours", "Apart", "Source"], rows),
  ].join("\n\n");
}
