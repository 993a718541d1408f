import { mechanismOf, type Part } from "../../catalog/part";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import { option, partFigure, step, unknownBecause, upTo } from "../expression/build";
import type { Expression } from "../expression/expression";
import type { Check } from "./check";
import { hasBronzeNut } from "./trap";

interface TemperatureRange {
  readonly low: number;
  readonly high: number;
  /** Outside a maker's range a part fails. Outside an assumed one we cannot tell. */
  readonly isAssumed: boolean;
}

function rangeOf(part: Part): TemperatureRange {
  const { temperature } = limitsOf(part);
  if (temperature) return { ...temperature, isAssumed: false };
  // The load factors are POM-C's, which ends at 60 °C. Conti warns of the lubricant above 140 °C.
  if (part.family === "polymer") return { low: -20, high: 60, isAssumed: true };
  return { low: -20, high: mechanismOf(part) === "trap" && hasBronzeNut(part) ? 140 : 80, isAssumed: true };
}

function rangeText(part: Part): string {
  const { low, high } = rangeOf(part);
  return `${low} to ${high} °C`;
}

const TEMPERATURE = option("temperature", ["T", "Temperature", "°C"]);
const LOWEST = partFigure(["T_min", "Lowest temperature", "°C"], (part) => rangeOf(part).low);
const HIGHEST = partFigure(["T_max", "Highest temperature", "°C"], (part) => rangeOf(part).high, {
  assumed: (part) => (rangeOf(part).isAssumed ? `usable from ${rangeText(part)}` : undefined),
});
const NEARER_END = upTo(0, [[TEMPERATURE, HIGHEST]], LOWEST);
const OUTSIDE = unknownBecause(
  (valueOf, part) =>
    `The maker gives no temperature range, and ${figure(valueOf(TEMPERATURE))} °C is outside the ${rangeText(part)} that we assume. Ask the maker about material and lubricant.`,
);

function checkAgainst(end: Expression, method: string): Check {
  const limit = step(["T_per", "Permissible temperature", "°C"], end);
  return { name: "temperature", unit: "°C", demand: TEMPERATURE, limit, method, remark: rangeText };
}

const MAKERS_RANGE = checkAgainst(NEARER_END, "the maker's range");
const ASSUMED_RANGE = checkAgainst(
  upTo(TEMPERATURE, [[HIGHEST, upTo(LOWEST, [[TEMPERATURE, NEARER_END]], OUTSIDE)]], OUTSIDE),
  "the maker gives no range",
);

export function temperatureCheck(part: Part): Check {
  return rangeOf(part).isAssumed ? ASSUMED_RANGE : MAKERS_RANGE;
}
