import { type Template, template } from "./templates";

/** The defined name by which the workbook remembers the user's motors. */
export const MOTORS_NAME = "ScrewSheet_Motors";

export function motorsTemplate(): Template {
  const notes = [
    "A servo is one row: motor, rated_torque_Nm, peak_torque_Nm, max_rpm and inertia_kgm2.",
    "A stepper is a row for each point of its torque curve: motor, rpm and torque_Nm, with inertia_kgm2 in one of them.",
    "Cells take units, as in 0.28 kg·cm2 or 270 oz·in. A missing figure leaves its check open.",
  ];
  const headings = [
    "motor",
    "rated_torque_Nm",
    "peak_torque_Nm",
    "max_rpm",
    "inertia_kgm2",
    "rpm",
    "torque_Nm",
  ];
  return template("Motors", notes, headings, [], 60);
}
