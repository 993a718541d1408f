import { MS_PER_DAY, SERIAL_OF_1970 } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { speedyParts } from "./parts";

const SERIAL_OF_1930 = 10_959;
const SERIAL_OF_2100 = 73_051;

function readings(serial: number): string[] {
  if (!Number.isInteger(serial) || serial < SERIAL_OF_1930 || serial >= SERIAL_OF_2100) return [];
  const date = new Date((serial - SERIAL_OF_1970) * MS_PER_DAY);
  const [day, month, year] = [date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear() % 100];
  return [`${month}/${day}`, `${day}/${month}`, ...(day === 1 ? [`${month}/${year}`] : [])];
}

/** The Speedy size that Excel turned into this date serial, as it does with a typed `10/50` or `8/12`. */
export function speedySizeOfSerial(name: string, serial: number): string {
  const typed = readings(serial);
  const sizes =
    typed.length === 0 ? [] : speedyParts().map((part) => `${part.nominal_mm}/${part.nominal_lead_mm}`);
  const [size, other] = new Set(typed.filter((reading) => sizes.includes(reading)));
  if (size !== undefined && other === undefined) return size;
  throw badInput(
    `${name} is the number ${shown(serial)}, not a Speedy size. In a formula put the size in quotes ("10/50"); in a cell type SGS 10/50 or '10/50, so that Excel neither divides it nor makes it a date.`,
  );
}
