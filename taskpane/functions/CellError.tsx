import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { FUNCTIONS } from "../../functions";
import type { DocumentedFunction } from "../../functions/index";
import { signatureText } from "../../functions/formula-text";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { cellAddress } from "../workbook/address";
import type { ErrorReport, Workbook } from "../workbook/port";

type Explained = ErrorReport & { readonly address: string };

const KINDS: Readonly<Record<string, string>> = {
  "#VALUE!": "An argument cannot be used as given.",
  "#N/A": "There is no such part, or the case lies outside the maker's data.",
};

async function explain(workbook: Workbook): Promise<Explained | undefined> {
  const at = await workbook.selection();
  const report = await workbook.errorReport(at);
  return report && { ...report, address: cellAddress(at.row, at.column) };
}

/** The error of the selected cell, where one of our functions gave it. */
export function useCellError(workbook: Workbook, isShown: boolean): Explained | undefined {
  const [explained, setExplained] = useState<Explained>();
  useEffect(() => {
    // Explaining may recalculate the cell, which is not for a tab that nobody looks at.
    if (!isShown) return undefined;
    let latest = 0;
    function update(): void {
      const request = ++latest;
      // A chart or several areas have no cell to explain.
      void explain(workbook)
        .catch(() => undefined)
        .then((found) => request === latest && setExplained(found));
    }
    update();
    const stop = workbook.onSelectionChange(update);
    return () => {
      latest = NaN;
      stop();
    };
  }, [workbook, isShown]);
  return explained;
}

interface CellErrorProps {
  readonly error: Explained;
  readonly onOpen: (declaration: DocumentedFunction) => void;
}

export function CellError({
  error: { address, code, message, functionName },
  onOpen,
}: CellErrorProps): ReactElement {
  const layout = useLayout();
  const declaration = FUNCTIONS.find(({ name }) => name === functionName);
  const action = declaration && (
    <Link inline onClick={() => onOpen(declaration)}>
      {signatureText(declaration)}
    </Link>
  );
  return (
    <Notice intent="warning" action={action}>
      <p className={layout.text}>
        <b>
          {address} shows {code}
        </b>{" "}
        {KINDS[code]}
      </p>
      <p className={layout.text}>{message}</p>
    </Notice>
  );
}
