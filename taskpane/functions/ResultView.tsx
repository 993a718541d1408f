import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Result } from "../../functions/declaration";
import type { DocumentedFunction } from "../../functions/index";
import { ScrewSheetError } from "../../src/errors";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { displayed } from "../ui/numbers";

const [MOST_ROWS, MOST_COLUMNS] = [8, 4];

function resultText(result: Result): string {
  if (result instanceof ScrewSheetError) return result.code;
  return typeof result === "number" ? String(Number(result.toPrecision(6))) : displayed(result);
}

interface ResultViewProps {
  readonly declaration: DocumentedFunction;
  readonly rows: readonly (readonly Result[])[];
}

export function ResultView({ declaration, rows }: ResultViewProps): ReactElement {
  const layout = useLayout();
  const [first, columnCount] = [rows[0]![0]!, rows[0]!.length];
  if (rows.length * columnCount > 1) {
    return (
      <div className={layout.tight}>
        <table aria-label="Result" className={layout.table}>
          <tbody>
            {rows.slice(0, MOST_ROWS).map((row, r) => (
              <tr key={r}>
                {row.slice(0, MOST_COLUMNS).map((cell, c) => (
                  <td key={c}>{resultText(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className={layout.muted}>
          It spills into {rows.length} × {columnCount} cells.
        </p>
      </div>
    );
  }
  if (first instanceof ScrewSheetError)
    return <Notice intent="warning">{`${first.code} ${first.message}`}</Notice>;
  return (
    <p role="status" className={layout.text}>
      <output
        aria-label="Result"
        style={{ fontSize: tokens.fontSizeBase500, fontWeight: tokens.fontWeightSemibold }}
      >
        {resultText(first)}
      </output>{" "}
      <span className={layout.muted}>{declaration.returns}</span>
    </p>
  );
}
