import { type FakeSheet, HostError, type Place } from "./book";
import type { FakeExcel } from "./excel";
import { rangeObject } from "./range";

/** An object whose properties, at any depth, are only ever set. office.js has already checked their names. */
export function recorder(
  prefix: string,
  record: (path: string, value: unknown) => void,
  methods: any = {},
): any {
  return new Proxy(
    {},
    {
      has: () => true,
      get: (_, name) => methods[name] ?? recorder(`${prefix}${String(name)}.`, record),
      set: (_, name, value) => (record(prefix + String(name), value), true),
    },
  );
}

export function worksheetObject(excel: FakeExcel, sheet: FakeSheet): any {
  const range = (row: number, column: number, rowCount: number, columnCount: number) =>
    rangeObject(excel, { sheet, row, column, rowCount, columnCount });
  return {
    name: sheet.name,
    protection: { protected: sheet.isProtected },
    getRangeByIndexes: range,
    getCell: (row: number, column: number) => range(row, column, 1, 1),
    getUsedRangeOrNullObject(valuesOnly: boolean) {
      const cells = valuesOnly ? sheet.filledCells() : [...sheet.cells.values()];
      if (cells.length === 0) return null;
      const [[top, bottom], [left, right]] = (["row", "column"] as const).map((axis) =>
        [Math.min, Math.max].map((pick) =>
          cells.reduce((found, cell) => pick(found, cell[axis]), cells[0][axis]),
        ),
      );
      return range(top, left, bottom - top + 1, right - left + 1);
    },
    activate() {
      excel.book.selection = { sheet, row: 0, column: 0, rowCount: 1, columnCount: 1 };
      excel.book.shown = sheet;
      excel.announce("activated");
    },
    delete() {
      excel.book.sheets = excel.book.sheets.filter((other) => other !== sheet);
    },
    freezePanes: { freezeRows: (count: number) => void (sheet.settings.frozenRows = count) },
    set gridlines(shown: boolean) {
      sheet.settings.showGridlines = shown;
    },
    pageLayout: recorder("pageLayout.", (path, value) => (sheet.settings[path] = value), {
      setPrintArea: ({ place }: any) => void (sheet.printArea = { ...place }),
      setPrintTitleRows({ place }: any) {
        if (place.columnCount !== 2 ** 14) throw new HostError("InvalidArgument");
        sheet.repeatedRows = { ...place };
      },
    }),
    shapes: {
      addImage(png: string) {
        // Excel takes bare base64 of a PNG or JPEG, and no data address.
        if (!/^(iVBORw0KGgo|\/9j\/)[\w+/]*=*$/.test(png)) throw new HostError("InvalidArgument");
        const picture = { png };
        sheet.pictures.push(picture);
        return recorder("", (path, value) => (picture[path] = value));
      },
    },
    horizontalPageBreaks: { add: ({ place }: any) => (sheet.breaks.push({ ...place }), {}) },
  };
}

function namesObject(excel: FakeExcel) {
  const { book } = excel;
  const item = (name: string, place: Place | undefined) => ({
    name,
    type: place && book.sheets.includes(place.sheet) ? "Range" : "Error",
    getRange: () => rangeObject(excel, place!),
    set formula(formula: string) {
      book.names.set(name.toUpperCase(), book.place(formula.slice(1)));
    },
  });
  return {
    getItemOrNullObject: (name: string) =>
      book.names.has(name.toUpperCase()) ? item(name, book.names.get(name.toUpperCase())) : null,
    add(name: string, range: any) {
      if (book.names.has(name.toUpperCase())) throw new HostError("ItemAlreadyExists");
      if (!/^[\p{L}_][\p{L}\d_.]*$/u.test(name) || /^[A-Z]{1,3}\d+$/i.test(name))
        throw new HostError("InvalidArgument");
      book.names.set(name.toUpperCase(), { ...range.place });
      return item(name, range.place);
    },
  };
}

/** `Excel.Workbook`, with only the members that the adapter uses: any other fails the test. */
export function workbookObject(excel: FakeExcel) {
  const { book } = excel;
  const listen = (event: string) => () => void excel.subscribed.add(event);
  return {
    protection: { protected: book.isProtected },
    names: namesObject(excel),
    settings: {
      add: (key: string, value: unknown) => (book.settings.set(key, value), {}),
      getItemOrNullObject: (key: string) =>
        book.settings.has(key) ? { value: book.settings.get(key) } : null,
    },
    worksheets: {
      getActiveWorksheet: () => worksheetObject(excel, book.shown),
      get items() {
        return book.sheets.map((sheet) => worksheetObject(excel, sheet));
      },
      getItem: (name: string) => worksheetObject(excel, book.sheet(name)),
      add(name: string) {
        if (book.isProtected) throw new HostError("AccessDenied");
        return worksheetObject(excel, book.addSheet(name));
      },
      _RegisterSelectionChangedEvent: listen("selectionChanged"),
      _RegisterActivatedEvent: listen("activated"),
      _RegisterDataChangedEvent: listen("changed"),
    },
    getSelectedRange() {
      if (typeof book.selection === "string") throw new HostError("InvalidSelection");
      return rangeObject(excel, book.selection);
    },
    _RemoveReference: () => undefined,
  };
}
