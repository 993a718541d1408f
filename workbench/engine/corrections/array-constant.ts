import {
  ArrayValueObject,
  type BaseValueObject,
  StringValueObject,
  ValueObjectFactory,
} from "@univerjs/engine-formula";

const createValue = ValueObjectFactory.create;

export function arrayObject(rows: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  return ArrayValueObject.create({
    calculateValueList: rows,
    ...size,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/** Text, a row's end, or any other element. */
const ELEMENT = /"[^"]*(?:""[^"]*)*"|;|[^,;\s]+/g;

function arrayConstant(source: string): ArrayValueObject {
  let row: BaseValueObject[] = [];
  const rows = [row];
  for (const [element] of source.slice(1, -1).matchAll(ELEMENT)) {
    if (element === ";") rows.push((row = []));
    else if (element.startsWith('"'))
      row.push(new StringValueObject(element.slice(1, -1).replaceAll('""', '"')));
    else row.push(ValueObjectFactory.createNumberLiteral(element) ?? ValueObjectFactory.create(element));
  }
  return arrayObject(rows);
}

/** Univer splits `{"2,8 m/min";1}` at the comma inside the text, drops its line breaks, and offers no hook. */
export function keepTextWholeInArrayConstants(): void {
  ValueObjectFactory.create = (content, ...rest) => {
    const source = typeof content === "string" ? content.trim() : "";
    if (!source.includes("{") || source.startsWith('"')) return createValue(content, ...rest);
    // Univer takes any text with braces in it for an array.
    return /^\{[^]*\}$/.test(source) ? arrayConstant(source) : new StringValueObject(content as string);
  };
}
