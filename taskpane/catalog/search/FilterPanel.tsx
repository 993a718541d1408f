import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { catalogParts } from "../../../src/core";
import { FAMILY_CHOICES, MAKER_CHOICES, SHAFT_CHOICES } from "../../ui/choices";
import { LazyDisclosure } from "../../ui/LazyDisclosure";
import { SelectField, type SelectOption, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { applyFilters, BOUND_NAMES, BOUNDS, type Filtered, type Filters } from "./filters";

const NUT_SHAPES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["flange", "Flange"],
  ["cylindrical", "Cylindrical"],
  ["threaded", "Mounting thread"],
  ["block", "Block"],
];

/** All makers' nut types would be too long a list, so they are offered once a maker or a family is chosen. */
function nutChoices({ maker, family, nut }: Filters): SelectOption<string>[] {
  const parts = maker || family ? applyFilters(catalogParts(), { maker, family }).parts : [];
  const types = new Set([...parts.flatMap(({ nut_type }) => nut_type ?? []), nut ?? ""]);
  for (const [shape] of NUT_SHAPES) types.delete(shape!);
  return [...NUT_SHAPES, ...types];
}

const PROCESS_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["rolled", "Rolled"],
  ["peeled", "Peeled"],
  ["ground", "Ground"],
];

const MATERIAL_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["stainless", "Stainless"],
];

const HAND_CHOICES: readonly SelectOption<string>[] = [
  ["", "Both"],
  ["RH", "Right"],
  ["LH", "Left"],
];

interface FilterPanelProps {
  readonly filters: Filters;
  readonly errors: Filtered["errors"];
  readonly onChange: (filters: Filters) => void;
}

export function FilterPanel({ filters, errors, onChange }: FilterPanelProps): ReactElement {
  const layout = useLayout();
  const count = Object.values(filters).filter(Boolean).length;
  const bind = (name: keyof Filters): { value: string; onChange: (value: string) => void } => ({
    value: filters[name] ?? "",
    onChange: (value) => onChange({ ...filters, [name]: value }),
  });
  return (
    <LazyDisclosure title={count > 0 ? `Filters (${count} set)` : "Filters"}>
      <div className={layout.pairs}>
        <SelectField label="Maker" options={MAKER_CHOICES} {...bind("maker")} />
        <SelectField label="Family" options={[...FAMILY_CHOICES, ...SHAFT_CHOICES]} {...bind("family")} />
        <SelectField label="Nut type" options={nutChoices(filters)} {...bind("nut")} />
        <SelectField label="Hand" options={HAND_CHOICES} {...bind("hand")} />
        <SelectField label="Process" options={PROCESS_CHOICES} {...bind("process")} />
        <SelectField label="Material" options={MATERIAL_CHOICES} {...bind("material")} />
        {BOUND_NAMES.map((name) => (
          <TextField
            key={name}
            label={BOUNDS[name].label}
            unit={BOUNDS[name].quantity.dimension.unit}
            error={errors[name]}
            {...bind(name)}
          />
        ))}
      </div>
      <div>
        <Button size="small" disabledFocusable={count === 0} onClick={() => onChange({})}>
          Clear filters
        </Button>
      </div>
    </LazyDisclosure>
  );
}
