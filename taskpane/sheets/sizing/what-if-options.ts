import type { Value } from "../../../src/cells";
import { DEFAULT_LIFE_H, readLife, sizingOption, USE_NAMES, type UseName, USES } from "../../../src/core";
import type { Units } from "../../ui/units";
import type { SheetCell } from "../../workbook/content";
import {
  type CaseInput,
  inputCell,
  labelCell,
  optionLabel,
  type OptionValues,
  type Problem,
} from "./problem";

/** A cycle's mean belongs to its own peak, so it is dropped where the grid varies that peak. */
export function gridOptions(
  { given, derived }: Problem,
  varied: readonly CaseInput[],
  showsLife: boolean,
): OptionValues {
  const life = USES[given.use as UseName]?.sets.life ?? DEFAULT_LIFE_H;
  return {
    use: "",
    life: showsLife ? (life as number) : undefined,
    ...derived,
    life_load: varied.includes("load") ? undefined : derived.life_load,
    mean_speed: varied.includes("speed") ? undefined : derived.mean_speed,
    ...given,
  };
}

/** A life as its amount and its unit. */
export function lifeOf(cell: Value): [amount: number, unit: string] {
  const life = readLife("life", cell);
  return typeof life === "number" ? [life, "h"] : "km" in life ? [life.km, "km"] : [life.cycles, "cycles"];
}

export function shownValue(value: Value, unit: string, units: Units): Value {
  return typeof value === "number" ? Number(units.value(value, unit).toPrecision(6)) : value;
}

/** A label carries the unit of its value, as an options range takes it. */
export function optionRow(name: keyof OptionValues, value: Value, units: Units): SheetCell[] {
  if (name === "use") return [labelCell("Use"), { ...inputCell(value || undefined), choices: USE_NAMES }];
  // A preload in words is a share or a word, which the unit of a force would change.
  const { unit = "" } = name === "preload" && typeof value !== "number" ? {} : sizingOption(name);
  const [shown, shownUnit] =
    name === "life" ? lifeOf(value) : [shownValue(value, unit, units), units.unit(unit)];
  return [
    optionLabel(name, shownUnit || undefined),
    { ...inputCell(shown), format: name === "duty" ? "0.0%" : undefined },
  ];
}
