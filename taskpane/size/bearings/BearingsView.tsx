import type { ReactElement } from "react";
import type { FixedUnit } from "../../../src/makers/support-unit";
import { overallVerdict } from "../../../src/sizing/verdicts";
import { suits, unitName } from "../../../src/sizing/bearings/units";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { useUnits } from "../../ui/units";
import { CheckList } from "../CheckList";
import type { Fit } from "../solution";
import { checksText, INTENTS, neededBearingText } from "../wording";
import { type Bearing, type Bearings, fixedUnitsFor } from "../../../src/sizing/bearings/proposal";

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

interface BearingsViewProps {
  readonly fit: Fit;
  readonly bearings: Bearings;
  readonly chosen: FixedUnit | undefined;
  readonly onChoose: (unit: FixedUnit | undefined) => void;
}

export function BearingsView({ fit, bearings, chosen, onChoose }: BearingsViewProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { fixed, fixedCount, floating } = bearings;
  const [{ part }, { mounting }] = [fit.candidate, fit.loadCase];
  const offered = [...new Set([...fixedUnitsFor(part), ...(chosen ? [chosen] : [])])];
  const choices = offered.map(
    (unit) => [unitName(unit), unitName(unit) + (suits(unit, part) ? "" : " (for another size)")] as const,
  );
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
      <SelectField
        label="Fixed unit"
        value={chosen ? unitName(chosen) : ""}
        options={[["", "As proposed"], ...choices]}
        onChange={(name) => onChoose(offered.find((unit) => unitName(unit) === name))}
      />
      <Checks label="Checks of the fixed unit" bearing={fixed} />
      {mounting.endsWith("supported") && <h3 className={layout.heading}>Far end: floating unit</h3>}
      {mounting.endsWith("supported") && !floating && (
        <Notice intent="warning">No floating unit that we list fits this screw's root.</Notice>
      )}
      {floating && (
        <>
          <Verdict bearing={floating} />
          <Disclosure title="Its checks">
            <Checks label="Checks of the floating unit" bearing={floating} />
          </Disclosure>
        </>
      )}
    </>
  );
}
