import { ANY_SCOPE, agreedProperty, findParts } from "../../src/catalog/lookup";
import { badInput } from "../../src/errors";
import { shown } from "../../src/format";
import { choiceOf, type Reader } from "../../src/input/choice";
import { nearestName } from "../../src/input/text";
import {
  END_FIELDS,
  endFigure,
  overallLength,
  readDriveUnit,
  readUnit,
} from "../../src/sizing/bearings/ends";
import { LENGTH } from "../../src/input/quantities";
import { partName } from "../arguments/parts";
import { cellArgument, optional, quantity } from "../arguments/plain";
import { valueFunction } from "../declaration";

const FIELDS = choiceOf(END_FIELDS, { centre_hole: "center_hole" });

/** All the fields would not fit into a message. */
const readField: Reader<(typeof END_FIELDS)[number]> = (name, cell) => {
  const field = FIELDS.find(cell);
  if (field) return field;
  throw badInput(
    `${name} is ${shown(cell)}, which is no figure of an end. The nearest is ${nearestName(String(cell), END_FIELDS)}.`,
  );
};

export const SHAFT_END_FUNCTIONS = [
  valueFunction({
    name: "SCREW.END",
    summary: "A figure of the shaft end that a support unit needs, from its own maker's table.",
    args: [
      cellArgument("unit", "A fixed or floating support unit, such as THK BK12.", readUnit),
      cellArgument("field", `The figure: ${END_FIELDS.join(", ")}.`, readField, END_FIELDS),
      optional(
        cellArgument("part", "The screw. It decides where ends differ by screw.", (name, cell) =>
          partName(name, cell, ANY_SCOPE),
        ),
        undefined,
        "any screw",
      ),
    ],
    calculate: (unit, field, name) =>
      name === undefined
        ? endFigure(unit, field)
        : agreedProperty(name, findParts(name), (part) => endFigure(unit, field, part)),
    returns: "mm, or text for a fit, a thread or a name",
    formula: "Lengths count from the screw's shoulder, and the steps add up to total_mm",
    limits:
      "The meanings of the tables' symbols are our reading: we saw no picture. One designation has different ends by maker. A Rexroth unit takes form 81 or 82. With a part, an end that cannot be turned from it is an error.",
    source:
      "The shaft ends in THK's, HIWIN's and Bosch Rexroth's ball screw catalogs; the field source has the page",
    keywords: "journal machining bearing seat lock nut thread keyway circlip groove BK BF drawing",
    example: { args: ["THK BK12", "total_mm"], result: 54 },
  }),
  valueFunction({
    name: "SCREW.LENGTH",
    summary: "The overall length of a screw with the ends for its support units.",
    args: [
      quantity("span", LENGTH, "The threaded length, from shoulder to shoulder."),
      cellArgument("drive_unit", "The fixed unit at the driven end, such as THK BK12.", readDriveUnit),
      optional(
        cellArgument("far_unit", "The floating or fixed unit at the other end.", readUnit),
        undefined,
        "that end is cut plain",
      ),
    ],
    calculate: overallLength,
    returns: "mm",
    formula: "length = span + total_mm of each end",
    limits:
      "The span must hold the stroke, the nut and your overruns. A fixed unit at the far end takes its whole end, with the drive journal.",
    source: "HIWIN, Ballscrews & Accessories, p. 12, and the ends of SCREW.END",
    keywords: "overall total cut shaft ends machining",
    example: { args: [800, "THK BK12", "THK BF12"], result: 865 },
  }),
];
