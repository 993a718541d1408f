import type { ReactElement } from "react";
import { overallVerdict, type Part, suits, unitName } from "../../../src/core";
import type { FixedUnit, FloatingUnit, SupportUnit } from "../../../src/makers/support-unit";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { useUnits } from "../../ui/units";
import { CheckList } from "../CheckList";
import type { Fit } from "../solution";
import { checksText, INTENTS, neededBearingText } from "../wording";
import {
  arePartners,
  type Bearing,
  type Bearings,
  fixedUnitsFor,
  floatingUnitsFor,
} from "../../../src/sizing/bearings/proposal";

function Verdict({ bearing: { unit, checks, isPaired } }: { readonly bearing: Bearing }): ReactElement {
  const units = useUnits();
  return (
    <Notice intent={INTENTS[overallVerdict(checks)]}>
      <b>{unitName(unit)}</b>, on a journal of {units.text(unit.journalMm, "mm")}, {checksText(checks, units)}
      {!isPaired &&
        ` ${unit.maker} does not pair it with this size, so check the shoulder that the screw leaves.`}
      {unit.note && ` ${unit.note}`}
    </Notice>
  );
}

function Checks({ label, bearing }: { readonly label: string; readonly bearing: Bearing }): ReactElement {
  const layout = useLayout();
  return (
    <>
      <CheckList label={label} checks={bearing.checks} />
      <p className={layout.muted}>
        Ratings from {bearing.unit.source}. They hold for this maker's unit alone.
      </p>
    </>
  );
}

interface UnitChoiceProps<Unit> {
  readonly label: string;
  readonly part: Part;
  readonly units: readonly Unit[];
  readonly chosen: Unit | undefined;
  readonly onChoose: (unit: Unit | undefined) => void;
}

function UnitChoice<Unit extends SupportUnit>({
  label,
  part,
  units,
  chosen,
  onChoose,
}: UnitChoiceProps<Unit>): ReactElement {
  const offered = [...new Set([...units, ...(chosen ? [chosen] : [])])];
  const choices = offered.map(
    (unit) => [unitName(unit), unitName(unit) + (suits(unit, part) ? "" : " (for another size)")] as const,
  );
  return (
    <SelectField
      label={label}
      value={chosen ? unitName(chosen) : ""}
      options={[["", "As proposed"], ...choices]}
      onChange={(name) => onChoose(offered.find((unit) => unitName(unit) === name))}
    />
  );
}

interface BearingsViewProps {
  readonly fit: Fit;
  readonly bearings: Bearings;
  readonly chosen: FixedUnit | undefined;
  readonly onChoose: (unit: FixedUnit | undefined) => void;
  readonly chosenFloating: FloatingUnit | undefined;
  readonly onChooseFloating: (unit: FloatingUnit | undefined) => void;
}

export function BearingsView({
  fit,
  bearings,
  chosen,
  onChoose,
  chosenFloating,
  onChooseFloating,
}: BearingsViewProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { fixed, fixedCount, floating } = bearings;
  const [{ part }, { mounting }] = [fit.candidate, fit.loadCase];
  const lookFor = `Look for ${neededBearingText(fit, units)}.`;
  if (!fixed)
    return <Notice intent="warning">No support unit that we list fits this screw's root. {lookFor}</Notice>;
  return (
    <>
      <h3 className={layout.heading}>
        {fixedCount === 2 ? "Both ends: fixed units" : "Motor end: fixed unit"}
      </h3>
      <Verdict bearing={fixed} />
      {overallVerdict(fixed.checks) !== "pass" && <p className={layout.text}>{lookFor}</p>}
      {fixedCount === 2 && (
        <p className={layout.muted}>
          Each is checked for the whole load. Pretension and thermal growth come on top.
        </p>
      )}
      {mounting === "supported-supported" && (
        <p className={layout.muted}>One end must take the axial load, so it is a fixed unit all the same.</p>
      )}
      <UnitChoice
        label="Fixed unit"
        part={part}
        units={fixedUnitsFor(part)}
        chosen={chosen}
        onChoose={onChoose}
      />
      <Checks label="Checks of the fixed unit" bearing={fixed} />
      {mounting.endsWith("supported") && <h3 className={layout.heading}>Far end: floating unit</h3>}
      {mounting.endsWith("supported") && !floating && (
        <Notice intent="warning">No floating unit that we list fits this screw's root.</Notice>
      )}
      {floating && (
        <>
          <Verdict bearing={floating} />
          {!arePartners(fixed.unit, floating.unit) && (
            <p className={layout.muted}>
              The two units are not of one series, so their centre heights may differ.
            </p>
          )}
          <UnitChoice
            label="Floating unit"
            part={part}
            units={floatingUnitsFor(part)}
            chosen={chosenFloating}
            onChoose={onChooseFloating}
          />
          <Disclosure title="Its checks">
            <Checks label="Checks of the floating unit" bearing={floating} />
          </Disclosure>
        </>
      )}
    </>
  );
}
