import { IDENTIFIED_FIELDS, identify } from "../../src/core";
import { choiceOf } from "../../src/input/choice";
import { cellArgument, choice, optional } from "../arguments/plain";
import { valueFunction } from "../declaration";

export const IDENTIFY = valueFunction({
  name: "CATALOG.IDENTIFY",
  args: [
    optional(
      cellArgument("line", (_, cell) => String(cell)),
      "",
      'gives ""',
    ),
    optional(
      choice(
        "field",
        choiceOf(IDENTIFIED_FIELDS, { nominal_mm: "diameter", lead_mm: "lead", length_mm: "length" }),
      ),
      "part",
    ),
  ],
  // Some Excel versions pass a blank cell as 0.
  calculate: (line, field) => (line === "" || line === "0" ? "" : identify(line, field)),
});
