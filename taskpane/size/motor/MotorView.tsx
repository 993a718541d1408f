import { Button, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DEFAULT_INERTIA_RATIO, isStepper, type Motor, readMotors } from "../../../src/core";
import { MM_PER_INCH } from "../../../src/input/units";
import { MotorChart } from "../../charts/MotorChart";
import { MOTORS_NAME, motorsTemplate } from "../../sheets/sizing/motor-template";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { METRIC, useUnits } from "../../ui/units";
import { CheckList, VERDICT_COLORS } from "../CheckList";
import { type Figure, FigureTable } from "../FigureTable";
import { type FormProps, MoreFields } from "../FormFields";
import type { NamedTable, TableKind } from "../named-table";
import type { Fit } from "../solution";
import { TableButtons } from "../TableButtons";
import { checksText, INTENTS, usedText } from "../wording";
import type { Drive, DriveResult } from "./drive";

export const MOTORS: TableKind<Motor> = {
  definedName: MOTORS_NAME,
  noun: "motor",
  read: readMotors,
  template: motorsTemplate,
};

function demandFigures({ demand, options }: Drive, { candidate, loadCase }: Fit): Figure[] {
  const { gear_ratio = 1, gear_efficiency = 1, idle_torque = 0 } = options;
  if (!demand) {
    return [
      ["Speed", candidate.rpm(loadCase) * gear_ratio, "rpm"],
      [
        "Torque at peak load, without accelerating",
        (candidate.torqueNm(loadCase) + idle_torque) / gear_ratio / gear_efficiency,
        "N·m",
      ],
    ];
  }
  return [
    ["Speed", demand.rpm, "rpm"],
    ["Peak torque", demand.peakTorqueNm, "N·m"],
    ["RMS torque", demand.rmsTorqueNm, "N·m"],
    ["Holding torque", options.incline ? demand.holdingTorqueNm : undefined, "N·m"],
    ["Peak power", demand.powerKw, "kW"],
    ["Load inertia", demand.inertiaKgM2 * 1e4, "kg·cm²"],
    ["Inertia ratio", demand.inertiaRatio, ""],
  ];
}

interface MotorListProps {
  readonly drive: Drive;
  readonly onChoose: (name: string) => void;
}

function MotorList({ drive: { motors, shown, idle }, onChoose }: MotorListProps): ReactElement | null {
  const [layout, units] = [useLayout(), useUnits()];
  if (!shown) return null;
  const { inertiaRatio = 0 } = shown.demand;
  const isHeavyForStepper = isStepper(shown.motor) && inertiaRatio > DEFAULT_INERTIA_RATIO;
  const isFlattered = shown.verdict === "pass" && !idle.isComplete;
  return (
    <>
      <Notice intent={INTENTS[shown.verdict]}>
        <b>{shown.motor.name}</b> {checksText(shown.checks, units)}
        {isFlattered && " That is without the missing idle torque."}
      </Notice>
      {isHeavyForStepper && (
        <Notice intent="warning">
          The load has {Math.round(inertiaRatio)} times this stepper's inertia. Above {DEFAULT_INERTIA_RATIO},
          a stepper may ring and lose steps: take a gentler ramp, a gear or a larger motor.
        </Notice>
      )}
      <RadioGroup
        style={{ alignItems: "stretch" }}
        aria-label="Motors"
        value={shown.motor.name}
        onChange={(_, { value }) => onChoose(value)}
      >
        {motors.map(({ motor, verdict, governing }) => (
          <div key={motor.name} className={layout.spread}>
            <Radio value={motor.name} label={motor.name} style={{ overflowWrap: "anywhere" }} />
            <span
              style={{ color: VERDICT_COLORS[verdict], fontSize: tokens.fontSizeBase200, textAlign: "right" }}
            >
              {verdict === "not checked" ? verdict : `${usedText(governing)} · ${verdict}`}
            </span>
          </div>
        ))}
      </RadioGroup>
      <MotorChart assessment={shown} />
      <Disclosure title="Its checks">
        <CheckList label="Checks of the motor" checks={shown.checks} />
      </Disclosure>
    </>
  );
}

interface MotorViewProps extends Omit<FormProps, "errors"> {
  readonly fit: Fit;
  readonly result: DriveResult;
  readonly table: NamedTable<Motor> | undefined;
  readonly refresh: () => Promise<void>;
  readonly onChoose: (name: string) => void;
  readonly onDescribeMove: () => void;
}

export function MotorView({
  fit,
  result,
  table,
  refresh,
  onChoose,
  onDescribeMove,
  ...props
}: MotorViewProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  const { drive, fields, errors } = result;
  const steps: Figure = [
    `Steps per ${units.unit("mm")}`,
    drive && drive.stepsPerMm * (units === METRIC ? 1 : MM_PER_INCH),
    "",
  ];
  return (
    <>
      {drive && <FigureTable label="At the motor" figures={[...demandFigures(drive, fit), steps]} />}
      {drive?.demand && drive.demand.inertiaRatio === undefined && (
        <p className={layout.muted}>Without the motor's own inertia, and without margin.</p>
      )}
      {drive ? (
        <Notice intent={drive.idle.isComplete ? "info" : "warning"}>
          {units.sentence(drive.idle.text)}
          {!drive.idle.isComplete && " Enter it below if you know it."}
        </Notice>
      ) : (
        <Notice intent="info">Correct the marked fields to see the motor.</Notice>
      )}
      <MoreFields title="Idle torque, gear and steps" names={fields} errors={errors} {...props} />
      <h3 className={layout.heading}>My motors</h3>
      {props.form.source === "motion" ? (
        <>
          {table?.fault && <Notice intent="error">{table.fault}</Notice>}
          {drive && <MotorList drive={drive} onChoose={onChoose} />}
          <p className={layout.muted}>
            {table
              ? `The table on ${table.sheet} is read as you fill it in.`
              : "List your servos and steppers in a table, and each is checked against this move."}
          </p>
          <TableButtons kind={MOTORS} hasTable={table !== undefined} refresh={refresh} />
        </>
      ) : (
        <Notice
          intent="info"
          action={
            <Button size="small" onClick={onDescribeMove}>
              Describe the motion
            </Button>
          }
        >
          A motor is checked against a move, so it needs the mass and the ramp time.
        </Notice>
      )}
    </>
  );
}
