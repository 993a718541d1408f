import { seriesNames } from "../model-parts";
import { afterModel, anyOf } from "../model-spellings";
import { firstChoice, NUMBER, prefix, type Spelling } from "../spelling";
import { rexrothParts, SERIES } from "./parts";

const family = "rexroth";

const SIZE = String.raw`(\d{1,3}) ?X ?(${NUMBER}) ?([RL]) ?X ?(${NUMBER})(?: ?- ?(\d(?:\.\d)? ?X ?\d|\d)(?![\d.]))?`;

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
  firstChoice(String.raw`R ?(\d{4}) ?(\d{3}) ?(\d\d)(?!\d)`, (groups) => {
    const variant = `R${groups.join(" ")}`;
    const part = rexrothParts().find(({ part_number }) => part_number === variant);
    return !!part && { family, variant, nominalMm: part.nominal_mm, leadMm: part.lead_mm, hand: part.hand };
  }),
  afterModel(family),
];
