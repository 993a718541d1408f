import type { ReactElement, ReactNode } from "react";
import { functionId } from "../../functions/declaration";
import type { Example } from "../../functions/help/help";
import type { DocumentedFunction } from "../../functions/index";
import { exampleFormula, signatureText } from "../../functions/formula-text";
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
import { html, Page, Table } from "./help-layout";
import { WalkThroughList } from "./walk-through-pages";

function ExampleResult({ result }: Pick<Example, "result">): ReactElement {
  if (typeof result !== "object") {
    return (
      <p>
        gives <strong>{resultText(result)}</strong>
      </p>
    );
  }
  return (
    <>
      <p>gives a table that begins</p>
      <Table label="Result" rows={result.map((row) => row.map(resultText))} />
    </>
  );
}

function FunctionPage({ declaration }: { declaration: DocumentedFunction }): ReactElement {
  const { name, summary, returns, args, formula, limits, source, example } = declaration;
  const options = optionRows(declaration);
  return (
    <Page title={name}>
      <p>{summary}</p>
      <pre>{signatureText(declaration)}</pre>
      <p>
        <strong>Returns:</strong> {returns}
      </p>
      <h2>Arguments</h2>
      <Table label="Arguments" header={ARGUMENT_HEADER} rows={args.map(argumentRow)} />
      <p>{rangeRule(declaration)}</p>
      {options.length > 0 && (
        <>
          <h2>Options</h2>
          <Table label="Options" header={OPTION_HEADER} rows={options} />
        </>
      )}
      <h2>Formula</h2>
      <p>{formula}</p>
      <h2>Limits</h2>
      <p>{limits}</p>
      <h2>Source</h2>
      <p>{source}</p>
      <h2>Example</h2>
      <pre>{exampleFormula(declaration)}</pre>
      <ExampleResult result={example.result} />
    </Page>
  );
}

function IndexPage({ declarations }: { declarations: readonly DocumentedFunction[] }): ReactElement {
  const row = (declaration: DocumentedFunction): ReactNode[] => [
    <a href={`${functionId(declaration)}.html`}>{declaration.name}</a>,
    declaration.summary,
  ];
  return (
    <Page title="Help">
      <h2>Learn it step by step</h2>
      <WalkThroughList />
      <h2>Functions</h2>
      {RULES.map(([topic, rule]) => (
        <p key={topic}>
          <strong>{topic}.</strong> {rule}
        </p>
      ))}
      {byPrefix(declarations).map(([prefix, group]) => (
        <section key={prefix}>
          <h3>{prefix}</h3>
          <Table label={`${prefix} functions`} rows={group.map(row)} />
        </section>
      ))}
    </Page>
  );
}

/** The pages' text by their paths in the site. */
export function helpPages(declarations: readonly DocumentedFunction[]): Record<string, string> {
  const pages = declarations.map((declaration) => [
    `help/${functionId(declaration)}.html`,
    html(<FunctionPage declaration={declaration} />),
  ]);
  return { "help/index.html": html(<IndexPage declarations={declarations} />), ...Object.fromEntries(pages) };
}
