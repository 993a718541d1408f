import { hasBronzeNut } from "../../catalog/properties/nut-material";
import { mechanismOf, type Part } from "../../catalog/part";
import { limitsOf } from "../../makers";
import { type Amount, amount, type Sentence, sentence } from "../../sentence";
import { option, partFigure, step, unknownBecause, upTo } from "../expression/build";
import type { Expression, Named } from "../expression/expression";
import type { Check } from "./check";

interface TemperatureRange {
  readonly low: number;
  readonly high: number;
}

function rangeOf(part: Part): TemperatureRange {
  const { temperature } = limitsOf(part);
  if (temperature) return { low: -20, ...temperature };
  // The load factors are POM-C's, which ends at 60 °C. Conti warns of the lubricant above 140 °C.
  if (part.family === "polymer") return { low: -20, high: 60 };
  return { low: -20, high: mechanismOf(part) === "trap" && hasBronzeNut(part) ? 140 : 80 };
}

function rangeText(part: Part): Sentence {
  const { low, high } = rangeOf(part);
  return sentence`${low} to ${amount(high, "°C")}`;
}

const TEMPERATURE = option("temperature", ["T", "Temperature", "°C"]);
const LOWEST = partFigure(["T_min", "Lowest temperature", "°C"], (part) => rangeOf(part).low);
const HIGHEST = partFigure(["T_max", "Highest temperature", "°C"], (part) => rangeOf(part).high, {
  assumed: (part) =>
    limitsOf(part).temperature?.low === undefined ? sentence`usable from ${rangeText(part)}` : undefined,
});
const NEARER_END = upTo(0, [[TEMPERATURE, HIGHEST]], LOWEST);
const OUTSIDE = unknownBecause(
  (part) =>
    sentence<
      Amount | Named
    >`The maker gives no ${limitsOf(part).temperature ? "lowest temperature" : "temperature range"}, and ${TEMPERATURE} is outside the ${rangeText(part)} that we assume. Ask the maker about material and lubricant.`,
);

function checkAgainst(end: Expression, method: string): Check {
  const limit = step(["T_per", "Permissible temperature", "°C"], end);
  return { id: "temperature", unit: "°C", demand: TEMPERATURE, limit, method, remark: rangeText };
}

const MAKERS_RANGE = checkAgainst(NEARER_END, "the maker's range");
const MAKERS_HIGHEST = checkAgainst(
  upTo(LOWEST, [[TEMPERATURE, NEARER_END]], OUTSIDE),
  "the maker gives only the upper end",
);
const ASSUMED_RANGE = checkAgainst(
  upTo(TEMPERATURE, [[HIGHEST, upTo(LOWEST, [[TEMPERATURE, NEARER_END]], OUTSIDE)]], OUTSIDE),
  "the maker gives no range",
);

/** Outside a maker's range a part fails. Outside an assumed one we cannot tell. */
export function temperatureCheck(part: Part): Check {
  const { temperature } = limitsOf(part);
  if (!temperature) return ASSUMED_RANGE;
  return temperature.low === undefined ? MAKERS_HIGHEST : MAKERS_RANGE;
}
