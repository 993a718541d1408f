import type { ReactElement, ReactNode } from "react";

/** Styled by taskpane.html, like the page that it replaces. */
function StartProblem({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <main className="start">
      <img src="assets/icon.svg" alt="" width="48" height="48" />
      <h1>{title}</h1>
      {children}
    </main>
  );
}

function WorkbenchLink(): ReactElement {
  return (
    <p>
      Without Excel, <a href="workbench/index.html">open the workbench</a>: a spreadsheet in your browser with
      the same functions and the same pane.
    </p>
  );
}

export function OutsideExcel(): ReactElement {
  return (
    <StartProblem title="This page runs inside Excel">
      <p>
        It is ScrewSheet's task pane. Add{" "}
        <a href="manifest.xml" download>
          the manifest
        </a>{" "}
        to Excel as an add-in, then choose ScrewSheet on the Home tab.
      </p>
      <WorkbenchLink />
    </StartProblem>
  );
}

export function OfficeJsMissing(): ReactElement {
  return (
    <StartProblem title="Microsoft's office.js did not load">
      <p>
        ScrewSheet needs it to talk to Excel. Check that this computer is online and that no firewall or
        content blocker stops appsforoffice.microsoft.com, then <a href="">reload</a>.
      </p>
      <WorkbenchLink />
    </StartProblem>
  );
}

export function Crashed({ error }: { error: unknown }): ReactElement {
  return (
    <StartProblem title="The pane has stopped">
      <p>
        Your workbook is not affected. Check that the server that hosts ScrewSheet is running, then{" "}
        <a href="">reload</a>.
      </p>
      <p>{String(error)}</p>
    </StartProblem>
  );
}
