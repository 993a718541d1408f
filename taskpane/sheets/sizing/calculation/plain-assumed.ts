import {
  assumedIn,
  assumedOf,
  type Candidate,
  dragText,
  mechanismOf,
  preloadIn,
  settingsOfUse,
  UNIT_STIFFNESS,
} from "../../../../src/core";
import { NOTHING, quoted } from "./formula";
import type { CellFinder, OptionInput } from "./options";
import { calculated, type PageCell } from "./page";
import { byPart, longestOf, mapEach, PART_NUMBER, type Shortlist } from "./shortlist";

const LONGEST_CELL_TEXT = 32767;

/** The formula that says what kind of nut the checks take. */
function nutText({ part, options }: Candidate, cellFor: CellFinder): string {
  if (mechanismOf(part) !== "ball")
    return quoted(part.nut_material ? `Sliding nut of ${part.nut_material}` : "Sliding nut");
  const preload = preloadIn(part, options);
  return preload
    ? `"Ball nut"&IFERROR(" with a preload of "&ROUND(${cellFor(preload)},0)&" N","")`
    : '"Ball nut"';
}

/** What the part's figures rest on. It leaves out what has a row of its own, and numbers that an input may change. */
export function assumedCell(shortlist: Shortlist, cellFor: CellFinder): PageCell {
  const defaults = shortlist
    .quantitiesOf("option")
    .flatMap((variants) => variants.map((each) => each?.assumed));
  const texts = shortlist.candidates.map(({ part, options }) => {
    const drag = dragText(part, options);
    const elsewhere = [
      ...defaults,
      settingsOfUse(options),
      drag,
      ...assumedIn([UNIT_STIFFNESS], part, options),
    ];
    const own = assumedOf(part, options).filter((text) => !elsewhere.map(String).includes(String(text)));
    return ["", ...own, ...(drag ? ["torque at the screw without the preload's drag"] : [])].join("; ");
  });
  const formulas = shortlist.candidates.map(
    (candidate, at) => `${nutText(candidate, cellFor)}&${quoted(texts[at]!)}`,
  );
  const nut = longestOf(shortlist.parts.map(({ nut_material = "" }) => nut_material));
  return calculated(`IF(ISNUMBER(${PART_NUMBER}),${byPart(formulas)},"")`, {
    longest: `Ball nut with a preload of 10000 N ${nut}${longestOf(texts)}`,
  });
}

/** Each default is named until its cell is typed over. */
export function defaultsCell(inputs: readonly OptionInput[]): PageCell {
  const named = inputs.filter(({ defaults }) => defaults?.some(Boolean));
  const pieces = named.map(({ isUnchanged, defaults, numberCell }) => {
    const number = numberCell ? `&" ("&${numberCell}&")"` : "";
    const texts = mapEach(defaults!, (text) => `${quoted(`; ${text.replaceAll("_", " ")}`)}${number}`);
    return `IF(IFERROR(${isUnchanged},FALSE),${byPart(texts)},"")`;
  });
  // MID drops the first separator.
  return calculated(`MID(${[NOTHING, ...pieces].join("&")},3,${LONGEST_CELL_TEXT})`, {
    longest: named
      .map(({ defaults, numberCell }) => longestOf(defaults!) + (numberCell ? " (2.5)" : ""))
      .join("; "),
  });
}
