import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Part, readOwnParts } from "../../../src/core";
import { OWN_PARTS_NAME } from "../../sheets/sizing/problem";
import { ownPartsTemplate } from "../../sheets/sizing/templates";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import type { NamedTable, TableKind } from "../named-table";
import { TableButtons } from "../TableButtons";

export const OWN_PARTS: TableKind<Part> = {
  definedName: OWN_PARTS_NAME,
  noun: "part",
  read: readOwnParts,
  template: ownPartsTemplate,
};

interface OwnPartsPanelProps {
  readonly table: NamedTable<Part> | undefined;
  readonly isIncluded: boolean;
  readonly onIncluded: (isIncluded: boolean) => void;
  readonly refresh: () => Promise<void>;
}

export function OwnPartsPanel({ table, isIncluded, onIncluded, refresh }: OwnPartsPanelProps): ReactElement {
  const layout = useLayout();
  return (
    <Disclosure title={table && isIncluded ? `My own parts (${table.items.length})` : "My own parts"}>
      {table ? (
        <Checkbox
          label={`Include the table on ${table.sheet}`}
          checked={isIncluded}
          onChange={(_, { checked }) => onIncluded(checked === true)}
        />
      ) : (
        <p className={layout.muted}>
          Keep other makers' screws in a table, and they are sized and ranked with the catalog's.
        </p>
      )}
      <TableButtons kind={OWN_PARTS} hasTable={table !== undefined} refresh={refresh} />
    </Disclosure>
  );
}
