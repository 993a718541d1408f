import { END_FIELDS } from "../../src/core";
import type { HelpByName } from "./help";

export const SHAFT_ENDS_HELP: HelpByName = {
  "SCREW.END": {
    summary: "A figure of the shaft end that a support unit needs, from its own maker's table.",
    args: {
      unit: "A fixed or floating support unit, such as THK BK12.",
      field: `The figure: ${END_FIELDS.join(", ")}.`,
      part: "The screw. It decides where ends differ by screw.",
    },
    returns: "mm, or text for a fit, a thread or a name",
    formula: "Lengths count from the screw's shoulder, and the steps add up to total_mm",
    limits:
      "The meanings of the tables' symbols are our reading: we saw no picture. One designation has different ends by maker. A Rexroth unit takes form 81 or 82. With a part, an end that cannot be turned from it is an error.",
    source:
      "The shaft ends in THK's, HIWIN's and Bosch Rexroth's ball screw catalogs; the field source has the page",
    keywords: "journal machining bearing seat lock nut thread keyway circlip groove BK BF drawing",
    example: { args: ["THK BK12", "total_mm"], result: 54 },
  },
  "SCREW.LENGTH": {
    summary: "The overall length of a screw with the ends for its support units.",
    args: {
      span: "The threaded length, from shoulder to shoulder.",
      drive_unit: "The fixed unit at the driven end, such as THK BK12, or a pair such as BK12/BF12.",
      far_unit: "The floating or fixed unit at the other end, or none.",
    },
    returns: "mm",
    formula: "length = span + total_mm of each end",
    limits:
      "The span must hold the stroke, the nut and your overruns. A fixed unit at the far end takes its whole end, with the drive journal.",
    source: "HIWIN, Ballscrews & Accessories, p. 12, and the ends of SCREW.END",
    keywords: "overall total cut shaft ends machining",
    example: { args: [800, "THK BK12", "THK BF12"], result: 865 },
  },
};
