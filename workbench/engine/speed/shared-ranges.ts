import { type Injector, type IUnitRange, RBush, type RTree, type Workbook } from "@univerjs/core";
import {
  FormulaDependencyTree,
  IDependencyManagerService,
  IFormulaDependencyGenerator,
} from "@univerjs/engine-formula";

/** A range gets a step of its own only where at least this many formulas read it. */
const FEWEST_READERS = 50;

type Ranges = ReturnType<RTree["getTree"]>;
type ReadRange = ReturnType<Ranges["all"]>[number];

/** Univer's private steps that put the formulas in order. */
interface Ordering {
  readonly _dependencyTreeCache: Map<number, FormulaDependencyTree>;
  _calculateRunList(changed: FormulaDependencyTree[]): FormulaDependencyTree[];
}

interface RangeKeeping {
  readonly _dependencyRTreeCache: RTree;
}

function groupedByRange(ranges: Ranges): ReadRange[][] {
  const groups = new Map<string, ReadRange[]>();
  for (const range of ranges.all()) {
    const key = `${range.minX} ${range.minY} ${range.maxX} ${range.maxY}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(range);
  }
  return [...groups.values()];
}

/**
 * To order the formulas, Univer links each one in a range to each one that reads the range: 25 million links for
 * 5,000 lookups in 5,000 calculated keys. While it does so, this puts one empty step between the two sides.
 */
export function linkSharedRangesOnce(injector: Injector, book: Workbook): void {
  const generator = injector.get(IFormulaDependencyGenerator) as IFormulaDependencyGenerator & Ordering;
  const manager = injector.get(IDependencyManagerService) as IDependencyManagerService & RangeKeeping;
  const generate = generator.generate.bind(generator);
  const runListOf = generator._calculateRunList.bind(generator);
  const readersOfCells = manager.searchDependency.bind(manager);
  /** The formulas that wait for each step. A step fills no cells, and its own empty list of cells serves as the key. */
  const readersOfSteps = new Map<IUnitRange[], number[]>();
  const replaced: Ranges[] = [];

  /** A step has a negative id, which no formula has. */
  function stepBefore(readers: ReadRange[]): ReadRange {
    const step = new FormulaDependencyTree(-1 - readersOfSteps.size);
    const noCells: IUnitRange[] = [];
    step.toRTreeItem = () => noCells;
    readersOfSteps.set(
      noCells,
      readers.map(({ id }) => Number(id)),
    );
    generator._dependencyTreeCache.set(step.treeId, step);
    return { ...readers[0]!, id: step.treeId };
  }

  generator._calculateRunList = (changed) => {
    for (const sheet of book.getSheets()) {
      const ranges = manager._dependencyRTreeCache.getTree(book.getUnitId(), sheet.getSheetId());
      const groups = groupedByRange(ranges);
      if (groups.every((readers) => readers.length < FEWEST_READERS)) continue;
      const fewer = new RBush<ReadRange>();
      fewer.load(
        groups.flatMap((readers) => (readers.length < FEWEST_READERS ? readers : stepBefore(readers))),
      );
      ranges.search = (area) => fewer.search(area);
      replaced.push(ranges);
    }
    return runListOf(changed);
  };

  manager.searchDependency = (cells, except) => {
    const readers = readersOfSteps.get(cells);
    return readers ? new Set(readers.filter((id) => !except?.has(id))) : readersOfCells(cells, except);
  };

  generator.generate = async (...args) => {
    try {
      return (await generate(...args)).filter(({ treeId }) => treeId >= 0);
    } finally {
      for (const ranges of replaced.splice(0)) ranges.search = RBush.prototype.search;
      readersOfSteps.clear();
    }
  };
}
