import { Button, Link, ProgressBar } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useMemo, useState } from "react";
import { type Part, searchParts } from "../../src/core";
import { useLayout } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { counted } from "../ui/numbers";
import { TabPage } from "../ui/TabPage";
import { MOST_COMPARED } from "./part/compared";
import { FilterPanel } from "./search/FilterPanel";
import { applyFilters, type Filters, type Sorting, sortParts } from "./search/filters";
import { InsertBar, NARROW_BUTTON, USUAL_INSERT } from "./insert/InsertBar";
import { nothingFoundText } from "./search/nothing-found";
import { ResultTable } from "./results/ResultTable";
import { SearchBox } from "./search/SearchBox";
import { bySize, resultRows } from "./results/size-groups";

const PartsPage = lazy(async () => ({ default: (await import("./part/PartsPage")).PartsPage }));
const IdentifyPage = lazy(async () => ({ default: (await import("./identify/IdentifyPage")).IdentifyPage }));

const ROWS_AT_A_TIME = 40;

export function CatalogTab(): ReactElement {
  const layout = useLayout();
  const [query, setQuery] = useState("");
  const [filters, setFilters] = useState<Filters>({});
  const [sorting, setSorting] = useState<Sorting>();
  const [shownCount, setShownCount] = useState(ROWS_AT_A_TIME);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  // The selection outlives a search, so that parts can be gathered from several.
  const [selected, setSelected] = useState<readonly Part[]>([]);
  const [opened, setOpened] = useState<readonly Part[]>([]);
  const [isIdentifying, setIdentifying] = useState(false);
  const [settings, setSettings] = useState(USUAL_INSERT);

  // Without a number in the query, no result is nearer than another.
  const found = useMemo(
    () => (/\d/.test(query) ? searchParts(query) : searchParts(query).sort(bySize)),
    [query],
  );
  const { parts: filtered, errors } = useMemo(() => applyFilters(found, filters), [found, filters]);
  const parts = useMemo(() => sortParts(filtered, sorting), [filtered, sorting]);
  const isBySize = !sorting || sorting.field === "nominal_mm" || sorting.field === "lead_mm";
  const rows = useMemo(
    () => (isBySize ? resultRows(parts, toggled) : parts.map((part) => ({ part }))),
    [isBySize, parts, toggled],
  );
  const selectedNames = new Set(selected.map(({ part }) => part));
  const isSelected = ({ part }: Part): boolean => selectedNames.has(part);
  const stateOf = (some: readonly Part[]): boolean | "mixed" =>
    some.every(isSelected) || (some.some(isSelected) && "mixed");

  function fold(key: string): void {
    const keys = new Set(toggled);
    if (!keys.delete(key)) keys.add(key);
    setToggled(keys);
  }

  function toggle(some: readonly Part[]): void {
    const names = new Set(some.map(({ part }) => part));
    const others = selected.filter(({ part }) => !names.has(part));
    setSelected(some.every(isSelected) ? others : [...others, ...some]);
  }

  const footer = (
    <InsertBar parts={selected.length > 0 ? selected : parts} settings={settings} onSettings={setSettings}>
      <Button
        style={NARROW_BUTTON}
        disabled={selected.length < 2 || selected.length > MOST_COMPARED}
        title={`Select 2 to ${MOST_COMPARED} parts`}
        onClick={() => setOpened(selected)}
      >
        Compare
      </Button>
    </InsertBar>
  );

  return (
    <>
      <TabPage hidden={opened.length > 0 || isIdentifying} footer={footer}>
        <SearchBox
          onSearch={(text) => {
            setQuery(text);
            setShownCount(ROWS_AT_A_TIME);
            setToggled(new Set());
          }}
        />
        <FilterPanel filters={filters} errors={errors} onChange={setFilters} />
        <div className={layout.spread}>
          <span role="status" className={layout.muted}>
            {counted(parts.length, "part")}
            {selected.length > 0 && `, ${selected.length} selected`}
          </span>
          {selected.length > 0 ? (
            <Link onClick={() => setSelected([])}>Clear selection</Link>
          ) : (
            <Link onClick={() => setIdentifying(true)}>Identify my parts…</Link>
          )}
        </div>
        {parts.length === 0 ? (
          <Notice intent="info">
            {found.length === 0
              ? nothingFoundText(query)
              : "No part gets through the filters. Change or clear them."}
          </Notice>
        ) : (
          <ResultTable
            rows={rows.slice(0, shownCount)}
            selection={{ all: parts, stateOf, toggle }}
            sorting={sorting}
            onSort={setSorting}
            onFold={fold}
            onOpen={(part) => setOpened([part])}
          />
        )}
        {rows.length > shownCount && (
          <Button onClick={() => setShownCount(3 * shownCount)}>
            Show more ({rows.length - shownCount} left)
          </Button>
        )}
      </TabPage>
      {isIdentifying && (
        <Suspense fallback={<ProgressBar aria-label="Loading" />}>
          <IdentifyPage onBack={() => setIdentifying(false)} />
        </Suspense>
      )}
      {opened.length > 0 && (
        <Suspense fallback={<ProgressBar aria-label="Loading" />}>
          <PartsPage
            parts={opened}
            onOpen={setOpened}
            footer={<InsertBar parts={opened} settings={settings} onSettings={setSettings} />}
          />
        </Suspense>
      )}
    </>
  );
}
