import { seriesNames } from "../model-parts";
import { afterModel, anyOf } from "../model-spellings";
import { type Designation, firstChoice, prefix, type Spelling, type Tokens } from "../spelling";
import { SERIES } from "./parts";

const family = "hiwin";
const TYPES = seriesNames(SERIES);
/** WMH sells nuts under these names too. */
const SHARED_TYPES = ["FSI", "FSC"];
const OWN_TYPE = String.raw`[\d -](?:${anyOf(TYPES.filter((type) => !SHARED_TYPES.includes(type)))})(?![A-Z])`;

/** `05` and `5` are the same lead. */
const SIZE = String.raw`R ?(\d{1,3}) ?[-X/] ?(\d{1,3}(\.\d)?)(?![\d.])`;

function size([nominal, lead]: string[]): Tokens {
  return { family, nominalMm: Number(nominal), leadMm: Number(lead) };
}

const isHiwin = (soFar: Tokens): boolean => soFar.family === family;

export const SPELLINGS: readonly Spelling[] = [
  prefix("HIWIN", family),
  firstChoice(
    `${SIZE}(?=.{0,60}(?:HIWIN|BALL ?=? ?\\d)|.{0,5}${OWN_TYPE})`,
    (groups, soFar) => !soFar.family && !soFar.namesMaker && size(groups),
  ),
  // WMH has no lead with decimals.
  firstChoice(SIZE, (groups, soFar) => (isHiwin(soFar) || (!soFar.family && !!groups[2])) && size(groups)),
  firstChoice(String.raw`([TKBC]) ?(\d)(?!\d)`, ([kind, count], soFar) => {
    return isHiwin(soFar) && !soFar.turns && !soFar.model && { turns: `${kind}${count}` };
  }),
  firstChoice(`(${anyOf(TYPES)})`, ([model], soFar) => isHiwin(soFar) && { model }),
  afterModel(family),
];

/** A name of WMH's form, in HIWIN's terms. */
export function adopt({ nut, circuits, ...rest }: Designation): Designation | undefined {
  if (rest.family !== "wmh" || rest.namesMaker) return undefined;
  return { ...rest, family, model: nut, turns: circuits, isCut: undefined };
}
