import {
  type FakeCell,
  HostError,
  overlaps,
  type Place,
  rectangle,
  STANDARD_HEIGHT,
  STANDARD_WIDTH,
} from "./book";
import type { FakeExcel } from "./excel";
import { REFERENCE } from "./calculation";
import { recorder, worksheetObject } from "./objects";

function shownValue(cell?: FakeCell) {
  return typeof cell?.value === "object" ? cell.value.error : (cell?.value ?? "");
}

function valueType(cell?: FakeCell) {
  const types: any = {
    undefined: "Empty",
    number: "Double",
    string: "String",
    boolean: "Boolean",
    object: "Error",
  };
  return types[typeof cell?.value];
}

function flags(hidden: Set<number>, first: number, count: number) {
  return Array.from({ length: count }, (_, offset) => hidden.has(first + offset));
}

function allOrNull(flags: boolean[]) {
  return flags.every((flag) => flag === flags[0]) ? flags[0] : null;
}

function insertRows({ book }: FakeExcel, { sheet, row, rowCount }: Place) {
  const moved = (index: number) => (index >= row ? index + rowCount : index);
  const cells = [...sheet.cells.values()];
  if (sheet.filledCells().some((cell) => moved(cell.row) >= 2 ** 20))
    throw new HostError("NonBlankCellOffSheet");
  sheet.cells = new Map(cells.map((cell) => [`${(cell.row = moved(cell.row))},${cell.column}`, cell]));
  sheet.hiddenRows = new Set([...sheet.hiddenRows].map(moved));
  const named = [...book.names.values()].filter((place) => place?.sheet === sheet);
  const ruled = [...sheet.rules, ...sheet.dropDowns].map(({ cells }) => cells);
  for (const place of [
    ...named,
    ...ruled,
    ...sheet.merged,
    ...sheet.breaks,
    sheet.printArea,
    sheet.repeatedRows,
  ]) {
    if (!place) continue;
    place.rowCount = moved(place.row + place.rowCount - 1) - moved(place.row) + 1;
    place.row = moved(place.row);
  }
  const movedReference = (reference: string) =>
    reference.replace(
      /(\$?[A-Z]+\$?)(\d+)(?=:|$)/g,
      (cell, letters) => letters + (moved(rectangle(cell).row) + 1),
    );
  for (const home of book.sheets) {
    for (const cell of home.filledCells()) {
      cell.formula &&= cell.formula.replace(new RegExp(`"[^"]*"|${REFERENCE.source}`, "g"), (token) =>
        token[0] !== '"' && book.place(token, home).sheet === sheet ? movedReference(token) : token,
      );
    }
  }
}

/** `Excel.Range`. Members are spelt as in office.js's requests, with a small first letter. */
export function rangeObject(excel: FakeExcel, place: Place): any {
  const { sheet, row, column, rowCount, columnCount } = place;
  const inSheet = row >= 0 && column >= 0 && row + rowCount <= 2 ** 20 && column + columnCount <= 2 ** 14;
  if (!inSheet || rowCount < 1 || columnCount < 1) throw new HostError("InvalidArgument");

  const other = (change: Partial<Place>) => rangeObject(excel, { ...place, ...change });
  const unprotected = () => {
    if (sheet.isProtected) throw new HostError("AccessDenied");
  };
  const eachCell = (change: (cell: FakeCell, down: number, across: number) => void) => {
    unprotected();
    for (let down = 0; down < rowCount; down++) {
      for (let across = 0; across < columnCount; across++)
        change(sheet.cell(row + down, column + across), down, across);
    }
  };
  const assign = (grid: any[][], change: (cell: FakeCell, entry: any) => void) => {
    if (grid.length !== rowCount || grid.some((cells) => cells.length !== columnCount)) {
      throw new HostError(
        "InvalidArgument",
        "The number of rows or columns in the input array doesn't match.",
      );
    }
    eachCell((cell, down, across) => grid[down][across] !== null && change(cell, grid[down][across]));
  };
  const look = (prefix: string) =>
    recorder(prefix, (path, value) => eachCell((cell) => ((cell.look ??= {})[path] = value)));
  const resize = (sizes: Map<number, number>, index: number, points: number, most: number) => {
    unprotected();
    if (points > most) throw new HostError("InvalidArgument");
    sizes.set(index, points);
  };

  return {
    place,
    rowIndex: row,
    columnIndex: column,
    rowCount,
    columnCount,
    get worksheet() {
      return worksheetObject(excel, sheet);
    },
    get values() {
      return sheet.grid(place, shownValue);
    },
    get valueTypes() {
      return sheet.grid(place, valueType);
    },
    get formulas() {
      return sheet.grid(place, (cell) => cell?.formula ?? (cell?.spilledFrom ? "" : shownValue(cell)));
    },
    set formulas(grid) {
      assign(grid, (cell, entry) => {
        if (String(entry).length > (/^=/.test(entry) ? 8192 : 32_767)) throw new HostError("InvalidArgument");
        sheet.enter(cell, entry);
      });
    },
    get numberFormat() {
      return sheet.grid(place, (cell) => cell?.format ?? "General");
    },
    set numberFormat(grid) {
      assign(grid, (cell, format) => (cell.format = format));
    },
    get rowHidden() {
      return allOrNull(flags(sheet.hiddenRows, row, rowCount));
    },
    get columnHidden() {
      return allOrNull(flags(sheet.hiddenColumns, column, columnCount));
    },
    getRowProperties: () => flags(sheet.hiddenRows, row, rowCount).map((rowHidden) => ({ rowHidden })),
    getColumnProperties: () =>
      flags(sheet.hiddenColumns, column, columnCount).map((columnHidden) => ({ columnHidden })),
    merge() {
      eachCell((cell, down, across) => down + across > 0 && sheet.enter(cell, ""));
      sheet.merged.push({ row, column, rowCount, columnCount });
    },
    unmerge: () => void (sheet.merged = sheet.merged.filter((cells) => !overlaps(cells, place))),
    dataValidation: {
      clear: () => void (sheet.dropDowns = sheet.dropDowns.filter(({ cells }) => !overlaps(cells, place))),
      set rule({ list: { source } }: any) {
        if (source.length > 255) throw new HostError("InvalidArgument");
        sheet.dropDowns.push({ cells: { row, column, rowCount, columnCount }, source, refusesOthers: true });
      },
      set errorAlert({ showAlert }: any) {
        sheet.dropDowns.at(-1)!.refusesOthers = showAlert;
      },
    },
    format: {
      get columnWidth() {
        return sheet.columnWidths.get(column) ?? STANDARD_WIDTH;
      },
      set columnWidth(points) {
        resize(sheet.columnWidths, column, points, 1350);
      },
      get rowHeight() {
        return sheet.rowHeights.get(row) ?? STANDARD_HEIGHT;
      },
      set rowHeight(points) {
        for (let down = 0; down < rowCount; down++) resize(sheet.rowHeights, row + down, points, 409.5);
      },
      set horizontalAlignment(value: string) {
        look("").horizontalAlignment = value;
      },
      set verticalAlignment(value: string) {
        look("").verticalAlignment = value;
      },
      set wrapText(value: boolean) {
        look("").wrapText = value;
      },
      font: look("font."),
      fill: look("fill."),
      borders: { getItem: (edge: string) => look(`${edge}.`) },
    },
    conditionalFormats: {
      add(type: string) {
        unprotected();
        const rule: any = { cells: { row, column, rowCount, columnCount }, type };
        sheet.rules.unshift(rule);
        return recorder("", (path, value) => (rule[path] = value));
      },
    },
    clear(what: "Contents" | "Formats") {
      eachCell((cell) =>
        what === "Contents" ? sheet.enter(cell, "") : (cell.look = cell.format = undefined),
      );
      if (what === "Formats") sheet.rules = sheet.rules.filter(({ cells }) => !overlaps(cells, place));
    },
    getMergedAreasOrNullObject() {
      // Only those that start inside the range (office-js#3611), and no more than 512.
      const merges = sheet.merged.filter((cells) =>
        overlaps({ ...cells, rowCount: 1, columnCount: 1 }, place),
      );
      if (merges.length > 512) throw new HostError("GeneralException");
      return merges.length > 0 ? { areaCount: merges.length, areas: { items: merges.map(other) } } : null;
    },
    getTables: () => ({ items: sheet.tables.filter(({ cells }) => overlaps(cells, place)) }),
    getSpillParentOrNullObject() {
      const anchor = sheet.peek(row, column)?.spilledFrom;
      return anchor ? other({ row: anchor.row, column: anchor.column }) : null;
    },
    getEntireRow: () => other({ column: 0, columnCount: 2 ** 14 }),
    insert(shift: string) {
      unprotected();
      if (shift !== "Down" || columnCount !== 2 ** 14) throw new Error("The fake inserts whole rows only.");
      insertRows(excel, place);
      excel.announce("changed", { changeType: "RowInserted" });
      return other({});
    },
    select: () => excel.select(place),
    calculate: () => excel.addIn.forget(sheet.cell(row, column).id),
    // office.js itself uses these three to write a large grid.
    _ValidateArraySize: () => undefined,
    getRow: (down: number) => other({ row: row + down, rowCount: 1 }),
    getBoundingRect: (last: any) => other({ rowCount: last.rowIndex + last.rowCount - row }),
  };
}
