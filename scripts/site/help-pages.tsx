import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { functionId } from "../../functions/declaration";
import type { Example } from "../../functions/help/help";
import type { DocumentedFunction } from "../../functions/index";
import { exampleFormula, signatureText } from "../../functions/formula-text";
import {
  ARGUMENT_HEADER,
  argumentRow,
  byPrefix,
  CATALOG_NOTICE,
  OPTION_HEADER,
  optionRows,
  rangeRule,
  resultText,
  RULES,
} from "../function-text";

function Page({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ScrewSheet`}</title>
        <link rel="icon" href="../assets/icon.svg" />
        <link rel="stylesheet" href="../assets/page.css" />
      </head>
      <body>
        <nav aria-label="ScrewSheet">
          <img src="../assets/icon.svg" alt="" width="28" height="28" loading="lazy" />
          <strong>ScrewSheet</strong>
          <a href="index.html">All functions</a>
          <a href="../workbench/index.html">Workbench</a>
        </nav>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
        <footer>
          {CATALOG_NOTICE} <a href="../NOTICES.txt">Licences</a>
        </footer>
      </body>
    </html>
  );
}

function Table({
  label,
  header,
  rows,
}: {
  label: string;
  header?: string[];
  rows: ReactNode[][];
}): ReactElement {
  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
      <table>
        {header && (
          <thead>
            <tr>
              {header.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} data-heading={header?.[column]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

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
    <Page title="Functions">
      {RULES.map(([topic, rule]) => (
        <p key={topic}>
          <strong>{topic}.</strong> {rule}
        </p>
      ))}
      {byPrefix(declarations).map(([prefix, group]) => (
        <section key={prefix}>
          <h2>{prefix}</h2>
          <Table label={`${prefix} functions`} rows={group.map(row)} />
        </section>
      ))}
    </Page>
  );
}

function html(page: ReactElement): string {
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}

/** The pages' text by their paths in the site. */
export function helpPages(declarations: readonly DocumentedFunction[]): Record<string, string> {
  const pages = declarations.map((declaration) => [
    `help/${functionId(declaration)}.html`,
    html(<FunctionPage declaration={declaration} />),
  ]);
  return { "help/index.html": html(<IndexPage declarations={declarations} />), ...Object.fromEntries(pages) };
}
