import { ScrewSheetError } from "../../src/errors";
import { CORRECTED } from "./corrections";
import { REFUSED } from "./corrections/correction";

/** A corrected answer is derived separately, to fewer digits. */
const TOLERANCE = { released: 1e-9, corrected: 1e-4 };

function near(value, tolerance) {
  if (value === REFUSED) return expect.any(ScrewSheetError);
  if (Array.isArray(value)) return value.map((each) => near(each, tolerance));
  if (typeof value !== "number" || value === 0) return value;
  return expect.closeTo(value, -Math.log10(2 * tolerance * Math.abs(value)));
}

/** What `toEqual` must find for a formula or cell that the release answered with `released`. */
export function expectedAnswer(key: string, released: unknown) {
  return key in CORRECTED
    ? near(CORRECTED[key].answer, TOLERANCE.corrected)
    : near(released, TOLERANCE.released);
}
