import { once } from "../../cache";
import type { Part } from "../part";
import { rowsOf } from "../series";
import { threadName, threadOf, threadPart } from "../thread";
import { CONTI_NUTS } from "./tables/nuts";
import { CONTI_SCREWS } from "./tables/screws";

export const CONTI_NAME = "Conti";
export const TITLE = "trapezoidal screw";
export const BAR_MM = 6000;

const MAKING = {
  process: "rolled",
  screw_material: "steel C45, or A2 or A4 by screw type",
  lubrication:
    "A bronze nut always needs good lubrication, at best with oil, and above 140 °C a lubricant made for that.",
};

/** Conti's screws, each with the columns of its nut. */
export const contiParts = once((): Part[] => {
  const nuts = rowsOf(CONTI_NUTS);
  return rowsOf(CONTI_SCREWS).map((screw) => {
    const nut = nuts.find((row) => threadName(threadOf(row as Part)) === threadName(threadOf(screw as Part)));
    const missing = nut ? {} : { note: "Conti lists no nut for this thread." };
    return threadPart({ maker: CONTI_NAME, max_length_mm: BAR_MM, ...MAKING, ...nut, ...missing, ...screw });
  });
});
