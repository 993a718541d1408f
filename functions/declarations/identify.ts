import { IDENTIFIED_FIELDS, identify, NO_SCREW, UNCLEAR } from "../../src/catalog/replacements/identify";
import { choiceOf } from "../../src/input/choice";
import { cellArgument, choice, optional } from "../arguments/plain";
import { valueFunction } from "../declaration";

export const IDENTIFY = valueFunction({
  name: "CATALOG.IDENTIFY",
  summary:
    "The screw in a line of a parts list: its name, size, length or nearest replacement from another maker.",
  args: [
    optional(
      cellArgument("line", "Free text, such as a line of a bill of materials.", (_, cell) => String(cell)),
      "",
      'gives ""',
    ),
    optional(
      choice(
        "field",
        choiceOf(IDENTIFIED_FIELDS, { nominal_mm: "diameter", lead_mm: "lead", length_mm: "length" }),
        "What to give.",
      ),
      "part",
    ),
  ],
  // Some Excel versions pass a blank cell as 0.
  calculate: (line, field) => (line === "" || line === "0" ? "" : identify(line, field)),
  returns: `the field, or "" where the line does not give it; part may be "${NO_SCREW}" or "${UNCLEAR}"`,
  formula:
    "Reads the line as every part argument does. The replacement is another maker's nearest size, within 30 % of the diameter and twice the lead, and of those a nut with the same diameter and bolt circle where there is one.",
  limits:
    "The field remark names what was assumed or passed over, and why a line is unclear. A replacement is near in size, not a drop-in part: see differences.",
  source: "The makers' catalogs",
  keywords: "bom bill of materials recognise parse",
  example: { args: ["X axis ballscrew 1605, 650 mm", "length_mm"], result: 650 },
});
