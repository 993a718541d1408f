import { seriesNames } from "../model-parts";
import { afterModel, anyOf } from "../model-spellings";
import { firstChoice, prefix, type Spelling, type Tokens } from "../spelling";
import { SERIES, sizeOf } from "./parts";

const family = "trade";

const MODELS = anyOf([...seriesNames(SERIES), "DFU", "RM"]);
const TURNS = String.raw`(?: ?-? ?T([2346])| ?- ?(\d(?:\.\d)?))?(?![\d.])`;

const SFU_SIZES = SERIES.find(({ common }) => common!.nut_type === "SFU")!.rows.map(
  ([name]) => /\d+/.exec(String(name))![0],
);

function model(named: string, digits: string, turns: string | undefined): Tokens {
  const { nominal_mm, lead_mm } = sizeOf(named, digits);
  return { family, model: named, nominalMm: nominal_mm, leadMm: lead_mm, ...(turns && { turns }) };
}

export const SPELLINGS: readonly Spelling[] = [
  prefix("TRADE", family),
  firstChoice(String.raw`(${MODELS})R?[ -]?(\d{4,5}|\d{2,4}\.\d)${TURNS}`, ([named, digits, ...turns]) =>
    model(named === "RM" ? "SFU" : named!, digits!, turns.find(Boolean)),
  ),
  firstChoice(String.raw`^(${SFU_SIZES.join("|")})${TURNS}(?! ?[X/])`, ([digits, ...turns]) =>
    model("SFU", digits!, turns.find(Boolean)),
  ),
  afterModel(family),
];
