import {
  ArrayValueObject,
  type BaseValueObject,
  StringValueObject,
  ValueObjectFactory,
} from "@univerjs/engine-formula";

const createArray = ArrayValueObject.create;

export function arrayObject(rows: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  return createArray({ calculateValueList: rows, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

/** Text, a row's end, or any other element. Univer has already undone doubled quotes inside the text. */
const ELEMENT = /"[^]*?"(?=\s*(?:[,;]|$))|;|[^,;\s]+/g;

function arrayConstant(source: string): ArrayValueObject {
  let row: BaseValueObject[] = [];
  const rows = [row];
  for (const [element] of source.slice(1, -1).matchAll(ELEMENT)) {
    if (element === ";") rows.push((row = []));
    else if (element.startsWith('"')) row.push(new StringValueObject(element.slice(1, -1)));
    else row.push(ValueObjectFactory.createNumberLiteral(element) ?? ValueObjectFactory.create(element));
  }
  return arrayObject(rows);
}

/** Univer splits `{"2,8 m/min";1}` at the comma inside the text, and offers no hook to read it otherwise. */
export function keepTextWholeInArrayConstants(): void {
  ArrayValueObject.create = (content, dateSystem) =>
    typeof content === "string" ? arrayConstant(content) : createArray(content, dateSystem);
}
