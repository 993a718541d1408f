import { createContext, useContext } from "react";
import { plainText } from "../../src/input/text";
import { dimensionOf, unitKey } from "../../src/input/units";
import { rounded } from "./numbers";

/** The units that figures are shown in. Each method takes a metric figure and its unit. */
export interface Units {
  readonly unit: (metric: string) => string;
  readonly value: (value: number, metric: string) => number;
  /** `12.5 lbf` */
  readonly text: (value: number, metric: string) => string;
  /** A sentence with its figures converted. */
  readonly sentence: (text: string) => string;
}

/** Where one unit begins another, the longer comes first. */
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

/** What stands in quotes, and the `RH 1 N` of a part's name, are matched only to be passed over. */
const METRIC_FIGURE = new RegExp(
  `"[^"]*"|[RL]H [\\dx.]+ N|(?:(-?\\d[\\d.]*(?:e[+-]\\d+)?)|\\bin) (${Object.keys(INCH_UNITS).join("|")})(?![\\w/·²])`,
  "g",
);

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
  const value: Units["value"] = (figure, metric) => converted(figure, metric, unit(metric));
  const text: Units["text"] = (figure, metric) =>
    `${rounded(value(figure, metric))}${metric === "°" || metric === "" ? "" : "\u00a0"}${unit(metric)}`;
  const sentence: Units["sentence"] = (words) =>
    words.replace(METRIC_FIGURE, (whole, figure: string | undefined, metric: string | undefined) => {
      if (metric === undefined || unit(metric) === metric) return whole;
      return figure === undefined ? `in ${unit(metric)}` : text(Number(figure), metric);
    });
  return { unit, value, text, sentence };
}

export const METRIC = unitsOf({});
export const INCH = unitsOf(INCH_UNITS);

export const UnitsContext = createContext(METRIC);

export function useUnits(): Units {
  return useContext(UnitsContext);
}
