import { createContext, useContext } from "react";
import { withUnit } from "../../src/format";
import { dimensionOf, unitKey } from "../../src/input/units";
import type { Wording } from "../../src/sentence";
import { plainText } from "../../src/text/normalize";
import { rounded } from "./numbers";

/** The units that results are shown in. Each method takes a metric value and its unit. */
export interface Units {
  readonly unit: (metric: string) => string;
  readonly value: (value: number, metric: string) => number;
  /** `12.5 lbf` */
  readonly text: (value: number, metric: string) => string;
  /** A sentence with its amounts converted. */
  readonly sentence: (wording: Wording) => string;
}

const INCH_UNITS: Readonly<Record<string, string>> = {
  "N/mm²·m/min": "psi·ft/min",
  "N/mm²": "psi",
  "N·m": "lbf·in",
  N: "lbf",
  "mm/s": "in/s",
  "mm²": "in²",
  mm: "in",
  µm: "in",
  "m/min": "ft/min",
  "kg·cm²": "lb·in²",
  "kg·m²": "lb·in²",
  kg: "lb",
  kW: "hp",
  "°C": "°F",
};

/** Between two units of one kind, by the converters that read them. */
export function converted(value: number, from: string, to: string): number {
  if (from === to) return value;
  const metric = from in INCH_UNITS ? from : to;
  const { converters } = dimensionOf(plainText(metric))!;
  const [read, written] = [from, to].map((unit) => converters.get(unitKey(plainText(unit)))!);
  return (read!(value) - written!(0)) / (written!(1) - written!(0));
}

function unitsOf(names: Readonly<Record<string, string>>): Units {
  const unit: Units["unit"] = (metric) => names[metric] ?? metric;
  const value: Units["value"] = (number, metric) => converted(number, metric, unit(metric));
  const text: Units["text"] = (number, metric) =>
    `${rounded(value(number, metric))}${metric === "°" || metric === "" ? "" : "\u00a0"}${unit(metric)}`;
  const sentence: Units["sentence"] = (wording) =>
    typeof wording === "string"
      ? wording
      : wording.text(({ value, unit: metric }) => {
          if (value === undefined) return unit(metric);
          return unit(metric) === metric ? withUnit(value, metric) : text(value, metric);
        });
  return { unit, value, text, sentence };
}

export const METRIC = unitsOf({});
export const INCH = unitsOf(INCH_UNITS);

export const UnitsContext = createContext(METRIC);

export function useUnits(): Units {
  return useContext(UnitsContext);
}
