import {
  agreedFarUnit,
  agreedProperty,
  ANY_SCOPE,
  END_FIELDS,
  endFigure,
  findParts,
  overallLength,
  readDriveUnits,
  readFarUnit,
  readUnit,
} from "../../src/core";
import { badInput } from "../../src/errors";
import { shown } from "../../src/format";
import { choiceOf, type Reader } from "../../src/input/choice";
import { nearestName } from "../../src/input/text";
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
    args: [
      cellArgument("unit", readUnit),
      cellArgument("field", readField, END_FIELDS),
      optional(
        cellArgument("part", (name, cell) => partName(name, cell, ANY_SCOPE)),
        undefined,
        "any screw",
      ),
    ],
    calculate: (unit, field, name) =>
      name === undefined
        ? endFigure(unit, field)
        : agreedProperty(name, findParts(name), (part) => endFigure(unit, field, part)),
  }),
  valueFunction({
    name: "SCREW.LENGTH",
    args: [
      quantity("span", LENGTH),
      cellArgument("drive_unit", readDriveUnits),
      optional(cellArgument("far_unit", readFarUnit), undefined, "that end is cut plain"),
    ],
    calculate: (spanMm, units, far) => overallLength(spanMm, units.drive, agreedFarUnit(units, far)),
  }),
];
