import { once } from "../../cache";
import { seriesNames } from "../model-parts";
import { afterModel, anyOf } from "../model-spellings";
import { firstChoice, NUMBER, prefix, type Spelling } from "../spelling";
import { rexrothParts, SERIES } from "./parts";

const family = "rexroth";

const SIZE = String.raw`(\d{1,3}) ?X ?(${NUMBER}) ?([RL]) ?X ?(${NUMBER})(?: ?- ?(\d(?:\.\d)? ?X ?\d|\d)(?![\d.]))?`;

const partsByNumber = once(() => new Map(rexrothParts().map((part) => [part.part_number, part])));

export const SPELLINGS: readonly Spelling[] = [
  prefix("(?:BOSCH[ -]?)?REXROTH|BOSCH", family),
  firstChoice(`(${anyOf(seriesNames(SERIES))})(?![A-Z])`, ([model = ""]) => ({
    family,
    model: model.replace(/[ -]/g, "").replace(/(.)(.)$/, "-$1-$2"),
  })),
  firstChoice(SIZE, ([nominal, lead, hand, ball, turns]) => ({
    family,
    nominalMm: Number(nominal),
    leadMm: Number(lead),
    hand: hand === "L" ? "LH" : "RH",
    ballMm: Number(ball),
    ...(turns && { turns: turns.replace(/ /g, "").toLowerCase() }),
  })),
  // Older papers print a part number without its R.
  firstChoice(String.raw`(R ?)?(\d{4})[ .-]?(\d{3})[ .-]?(\d\d)(?!\d)`, ([letter, ...groups], soFar) => {
    const variant = `R${groups.join(" ")}`;
    const part = (letter || soFar.family === family) && partsByNumber().get(variant);
    return !!part && { family, variant, nominalMm: part.nominal_mm, leadMm: part.lead_mm, hand: part.hand };
  }),
  afterModel(family),
];
