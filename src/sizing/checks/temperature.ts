import { mechanismOf, type Part } from "../../catalog/part";
import { figure } from "../../format";
import { limitsOf } from "../../makers";
import { type Check, notChecked } from "./check";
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

export function temperatureCheck(part: Part, temperature: number): Check {
  const { low, high, isAssumed } = rangeOf(part);
  const range = `${low} to ${high} °C`;
  const demand = (): number => temperature;
  if (isAssumed && (temperature < low || temperature > high)) {
    const reason = `The maker gives no temperature range, and ${figure(temperature)} °C is outside the ${range} that we assume. Ask the maker about material and lubricant.`;
    return notChecked("temperature", "°C", demand, reason);
  }
  return {
    name: "temperature",
    unit: "°C",
    demand,
    limit: () => (temperature < 0 ? low : high),
    basis: () => (isAssumed ? "the maker gives no range" : `the maker's range is ${range}`),
    assumed: isAssumed ? `usable from ${range}` : undefined,
  };
}
