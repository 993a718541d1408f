import { NO_SCREW, UNCLEAR } from "../../src/core";
import type { HelpByName } from "./help";

export const IDENTIFY_HELP: HelpByName = {
  "CATALOG.IDENTIFY": {
    summary:
      "The screw in a line of a parts list: its name, size, length or nearest replacement from another maker.",
    args: { line: "Free text, such as a line of a bill of materials.", field: "What to give." },
    returns: `the field, or "" where the line does not give it; part may be "${NO_SCREW}" or "${UNCLEAR}"`,
    formula:
      "Reads the line as every part argument does. The replacement is another maker's nearest size, within 30 % of the diameter and twice the lead, and of those a nut with the same diameter and bolt circle where there is one.",
    limits:
      "The field remark names what was assumed or passed over, and why a line is unclear. A replacement is near in size, not a drop-in part: see differences.",
    source: "The makers' catalogs",
    keywords: "bom bill of materials recognise parse",
    example: { args: ["X axis ballscrew 1605, 650 mm", "length_mm"], result: 650 },
  },
};
