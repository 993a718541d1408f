import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { CATALOG_NOTICE } from "../function-text";

export function Page({ title, children }: { title: string; children: ReactNode }): ReactElement {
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
          <a href="index.html">Help</a>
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

export function Table({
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

export function html(page: ReactElement): string {
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
