import { Input, Link, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { DocumentedFunction } from "../../functions/index";
import { LONGEST_TEXT } from "../../src/input/text";
import { usePane } from "../pane";
import { useLayout } from "../ui/layout";
import { counted } from "../ui/numbers";
import { TabPage } from "../ui/TabPage";
import { CellError, useCellError } from "./CellError";
import { FunctionPage } from "./FunctionPage";
import { searchFunctions } from "./search";

export function FunctionsTab(): ReactElement {
  const layout = useLayout();
  const { workbook, shownTab, helpBase } = usePane();
  const [query, setQuery] = useState("");
  const [opened, setOpened] = useState<DocumentedFunction>();
  const error = useCellError(workbook, shownTab === "Functions");
  const explanation = error && <CellError error={error} onOpen={setOpened} />;
  const found = searchFunctions(query);
  return (
    <>
      <TabPage hidden={opened !== undefined}>
        {!opened && explanation}
        <Input
          type="search"
          aria-label="Search functions"
          placeholder="Search: life, whirling, torque"
          maxLength={LONGEST_TEXT}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        <p role="status" className={layout.muted}>
          {counted(found.length, "function")}. Select a cell with an error, and its cause shows here.{" "}
          <Link href={`${helpBase}/index.html`} target="_blank" rel="noopener" inline>
            Help and walk-throughs
          </Link>
        </p>
        <ul aria-label="Functions" className={mergeClasses(layout.list, layout.stack)}>
          {found.map((declaration) => (
            <li key={declaration.name}>
              <Link style={{ fontWeight: tokens.fontWeightSemibold }} onClick={() => setOpened(declaration)}>
                {declaration.name}
              </Link>
              <p className={layout.muted}>{declaration.summary}</p>
            </li>
          ))}
        </ul>
      </TabPage>
      {opened && (
        <FunctionPage key={opened.name} declaration={opened} onBack={() => setOpened(undefined)}>
          {explanation}
        </FunctionPage>
      )}
    </>
  );
}
