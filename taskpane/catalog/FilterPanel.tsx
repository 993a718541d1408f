import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { NUT_TYPES } from "../../src/catalog/catalog";
import { FAMILY_CHOICES, MAKER_CHOICES, SHAFT_CHOICES } from "../ui/choices";
import { Disclosure } from "../ui/Disclosure";
import { SelectField, type SelectOption, TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { BOUND_NAMES, BOUNDS, type Filtered, type Filters } from "./filters";

const NUT_CHOICES: readonly SelectOption<string>[] = [
  ["", "All"],
  ["flange", "Flange"],
  ["cylindrical", "Cylindrical"],
  ["threaded", "Mounting thread"],
  ["block", "Block"],
  ...NUT_TYPES,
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
    <Disclosure title={count > 0 ? `Filters (${count} set)` : "Filters"}>
      <div className={layout.pairs}>
        <SelectField label="Maker" options={MAKER_CHOICES} {...bind("maker")} />
        <SelectField label="Family" options={[...FAMILY_CHOICES, ...SHAFT_CHOICES]} {...bind("family")} />
        <SelectField label="Nut type" options={NUT_CHOICES} {...bind("nut")} />
        <SelectField label="Hand" options={HAND_CHOICES} {...bind("hand")} />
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
    </Disclosure>
  );
}
