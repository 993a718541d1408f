import { createRoot } from "react-dom/client";
import { ExcelPane } from "./host/ExcelPane";
import { Crashed, OfficeJsMissing, OutsideExcel } from "./host/StartProblem";

const root = createRoot(document.getElementById("root") as HTMLElement, {
  // React empties the page after an uncaught error, such as a tab whose script cannot be fetched.
  onUncaughtError: (error) => {
    console.error(error);
    root.render(<Crashed error={error} />);
  },
});

if (typeof Office === "undefined") {
  root.render(<OfficeJsMissing />);
} else {
  void Office.onReady(({ host }) => {
    root.render(host === Office.HostType.Excel ? <ExcelPane /> : <OutsideExcel />);
  });
}
