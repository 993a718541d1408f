import type { Cell } from "../../cells";
import { either } from "../../text/patterns";
import { CELL_WORDS } from "../../text/table-cells";
import { splitNameAndUnit } from "../options";
import { splitQuantity } from "../quantity";
import { type Dimension, DIMENSIONS, unitKey } from "../units";
import { isText, wordsOf } from "./cells";

/** Units that are words or letters too. They count only alone, in brackets or after `in`. */
const ALSO_A_WORD = /^(?:.|in|um|min|ms|kg|rpm|foot|feet)$/;
const SCALE = either(
  /(?:^|[^\d ]) ?[x×*] ?(?:10{2,}|1[.,]\d+)\b|\b[ie]n 10{2,}\b/,
  CELL_WORDS.within("thousands"),
);
const PER_CENT = new RegExp(`[%‰]|\\b${CELL_WORDS.pattern("perCent")}`, "i");
const UNITS_HEADER = new RegExp(`^(?:$|${CELL_WORDS.pattern("unitsHeader")})`);
/** What people give by mistake for a force or a speed. */
const MISTAKEN = new Map([
  [DIMENSIONS.force, DIMENSIONS.mass],
  [DIMENSIONS.speed, DIMENSIONS.rotation],
]);

function isOtherUnit(word: string, dimension: Dimension): boolean {
  const factor = dimension.converters.get(unitKey(word))?.(1);
  return factor === undefined ? !!MISTAKEN.get(dimension)?.converters.has(unitKey(word)) : factor !== 1;
}

/** `Loads in kN` names a unit. `Up to 20 kN` gives a figure, and says nothing of other cells. */
function namesOtherUnit(text: string, dimension: Dimension): boolean {
  const words = wordsOf(text)
    .replace(/[[(:=]/g, " in ")
    .split(/[\s,;)\]]+/)
    .filter(Boolean);
  return words.some((word, at) => {
    const before = words[at - 1] ?? "";
    const isMeant = !ALSO_A_WORD.test(word) || words.length === 1 || /^[ie]n$/.test(before);
    const leadsOn = word === "in" && at < words.length - 1;
    return isMeant && !leadsOn && !/\d$/.test(before) && isOtherUnit(word, dimension);
  });
}

/** Whether a title or heading could give the unit, or a scale, of a column whose header has none. */
export function mayGiveUnit(note: string, dimension: Dimension): boolean {
  return namesOtherUnit(note, dimension) || SCALE.test(wordsOf(note));
}

/** Whether a column shows per cent or such a unit, whatever it is called: `Extra [kN]` in its header, or `2 kN` in a cell. */
export function showsUnit(
  header: string,
  cell: Cell | undefined,
  dimensions: readonly Dimension[] = [],
): boolean {
  const ofHeader = (): string =>
    /[[(](?:[ie]n )?([^\])]+)/.exec(wordsOf(header))?.[1] ??
    splitNameAndUnit(header.replace(/ min$/, "")).unit;
  const ofCell = (isText(cell) && splitQuantity(wordsOf(cell))?.rest) || "";
  // A remark may go on after its figure, as `100 % tested` does.
  if (PER_CENT.test(header) || PER_CENT.exec(ofCell)?.[0] === ofCell) return true;
  return dimensions.some(
    ({ converters }) => converters.has(unitKey(ofHeader())) || converters.has(unitKey(ofCell)),
  );
}

/** Whether a cell of an unknown column names a unit. A single letter or a text with a number does so only under `Unit`. */
export function givesUnit(header: string, cell: string, dimension: Dimension): boolean {
  const isForUnits = UNITS_HEADER.test(wordsOf(header));
  return (isForUnits || (cell.trim().length > 1 && !/\d/.test(cell))) && namesOtherUnit(cell, dimension);
}
