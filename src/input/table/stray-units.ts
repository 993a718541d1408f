import { badInput } from "../../errors";
import { shown } from "../../format";
import { type Dimension, DIMENSIONS, unitKey } from "../units";
import { isText, wordsOf } from "./cells";
import type { Table } from "./table";

/** Units that are words or letters too. They count only alone, in brackets or after `in`. */
const ALSO_A_WORD = /^(?:.|in|um|min|ms|kg|rpm|foot|feet)$/;
const SCALE = /(?:^|[^\d ]) ?[x×*] ?10{2,}\b|\b[ie]n 10{2,}\b|thousand|tausend|millier|migliaia/;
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

/** Refuses a title, heading or further column that could give the unit of a column whose header has none. */
export function refuseStrayUnits<Column extends string>(
  table: Table<Column>,
  column: Column,
  dimension: Dimension,
): void {
  const advice = `Put the unit into the header of ${column}, in brackets.`;
  for (const note of table.notes) {
    const text = note.cells
      .filter(isText)
      .find((cell) => namesOtherUnit(cell, dimension) || SCALE.test(wordsOf(cell)));
    if (text) throw badInput(`${note.place} says ${shown(text)}, which could change ${column}. ${advice}`);
  }
  for (const extra of table.extras) {
    const isForUnits = /^(?:$|unit|einheit|uom)/.test(wordsOf(extra.text));
    const texts = new Set(table.rows.map(({ cells }) => cells[extra.index]).filter(isText));
    // Elsewhere a single letter is a mark of some kind.
    const text = [...texts].find(
      (cell) =>
        (isForUnits || (cell.trim().length > 1 && !/\d/.test(cell))) && namesOtherUnit(cell, dimension),
    );
    if (text) throw table.unread(extra, `It says ${shown(text)}. ${advice}`);
  }
}
