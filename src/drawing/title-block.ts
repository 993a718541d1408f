import { unitName } from "../core";
import { capitalized, numberText, words } from "../format";
import { lettered } from "./lettering";
import { handText, notesOf, overallText, sourcesOf } from "./notes";
import { requirementsText } from "./requirements";
import type { Shaft } from "./shaft";
import { box, type Shape, text } from "./shapes";

/** The strip along the bottom of the sheet, in mm. */
export const STRIP = { width: 277, height: 52 };
const BLOCK_WIDTH = 126;
const PADDING = 1.2;

type Field = readonly [label: string, value: string, width: number, size?: number];

/** The local day, as ISO 8601 writes it. */
function dayText(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((n) => String(n).padStart(2, "0"))
    .join("-");
}

/** Each row's height, and its fields. */
function rowsOf(shaft: Shaft): (readonly [number, ...Field[]])[] {
  const { part, drive, far, openEnd } = shaft;
  return [
    [9.5, ["Project", shaft.project ?? "", 86], ["Status", "FOR APPROVAL", 40, 4]],
    [9.5, ["Part", part.part, 86, 4], ["Maker", part.maker, 40]],
    [
      8.5,
      ["Diameter × lead", `${numberText(part.nominal_mm)} × ${numberText(part.lead_mm)}`, 30],
      ["Hand", capitalized(handText(shaft)), 26],
      ["Class", shaft.accuracy ?? "To be agreed", 30],
      ["Overall length", overallText(shaft), 40],
    ],
    [
      8.5,
      ["Drive end for", unitName(drive.unit), 43],
      ["Far end for", far ? unitName(far.unit) : openEnd ? "TO BE DEFINED" : "No unit: cut plain", 43],
      ["Drawn by ScrewSheet", dayText(shaft.date), 40],
    ],
    [16, ["Sources", sourcesOf(shaft), BLOCK_WIDTH, 2.2]],
  ];
}

function titleBlock(shaft: Shaft): Shape[] {
  const shapes: Shape[] = [];
  let top = STRIP.height;
  for (const [height, ...fields] of rowsOf(shaft)) {
    let left = STRIP.width - BLOCK_WIDTH;
    for (const [label, value, width, size = 3.2] of fields) {
      shapes.push(
        box("FRAME", [left, top - height], width, height),
        text("NOTES", [left + PADDING, top - 2.5], label, 2),
        ...lettered(
          [{ text: value, isBold: size > 3.2 }],
          [left + PADDING, top - 3.2],
          [width - 2 * PADDING, height - 3.6],
          size,
        ),
      );
      left += width;
    }
    top -= height;
  }
  return shapes;
}

/** The notes and the title block, from the origin to the right and upwards. */
export function bottomStrip(shaft: Shaft): Shape[] {
  const width = STRIP.width - BLOCK_WIDTH;
  const notes = notesOf(shaft).map(({ text: note, isWarning }, index) => ({
    mark: `${index + 1}.`,
    text: isWarning ? `Warning: ${note}` : note,
    isBold: isWarning,
  }));
  const heading = words("All dimensions in mm. Do not scale.", requirementsText(shaft));
  return [
    box("FRAME", [0, 0], width, STRIP.height),
    ...lettered(
      [{ text: heading, isBold: true }, ...notes],
      [2, STRIP.height - 1.5],
      [width - 4, STRIP.height - 3],
      2.7,
    ),
    ...titleBlock(shaft),
  ];
}
