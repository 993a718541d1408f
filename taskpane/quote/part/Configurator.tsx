import type { ReactElement } from "react";
import { SelectField, SwitchField, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import type { Choice, Configuration, Settings } from "../../../src/sales/order/configure";
import { CHOICE_LABELS, choiceText } from "../../../src/sales/order/choice-texts";

interface ConfiguratorProps {
  readonly configuration: Configuration;
  readonly onChange: (changed: Settings) => void;
}

export function Configurator({ configuration, onChange }: ConfiguratorProps): ReactElement {
  const layout = useLayout();
  const { choices, length, letter } = configuration;
  const [scopeAndHand, others] = [choices.slice(0, 2), choices.slice(2).filter(({ key }) => key !== "ends")];
  const ends = choices.find(({ key }) => key === "ends");
  const isPart = ({ key }: Choice): boolean => key === "nut" || key === "screw";

  const select = ({ key, value, offered }: Choice): ReactElement => (
    <SelectField
      key={key}
      label={CHOICE_LABELS[key]}
      value={value}
      options={offered.map((each) => [each, choiceText(key, each)])}
      onChange={(chosen) => onChange({ [key]: chosen })}
    />
  );

  return (
    <>
      <div className={layout.pairs}>{scopeAndHand.map(select)}</div>
      {others
        .filter((choice) => isPart(choice) && (choice.key === "nut" || choice.offered.length > 1))
        .map(select)}
      <div className={layout.pairs}>
        {length !== undefined && (
          <TextField
            label="Length"
            unit="mm"
            value={length}
            onChange={(typed) => onChange({ length: typed })}
          />
        )}
        {others.filter((choice) => !isPart(choice)).map(select)}
        {letter !== undefined && (
          <TextField label="Stock letter" value={letter} onChange={(typed) => onChange({ letter: typed })} />
        )}
      </div>
      {ends && (
        <SwitchField
          label="Machined ends"
          value={ends.value === "E"}
          onChange={(isOn) => onChange({ ends: isOn ? "E" : "O" })}
        />
      )}
    </>
  );
}
