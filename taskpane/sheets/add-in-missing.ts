export const ADD_IN_MISSING = "ScrewSheet is missing";

/** ERROR.TYPE's number for #NAME?, which our functions give where the add-in is not loaded. */
const UNKNOWN_NAME = 5;

/** A condition. Its call takes no cell, so that no error of the user's can pass for a missing add-in. */
export const IS_ADD_IN_MISSING = `IFERROR(ERROR.TYPE(SCREW.RPM(1,1))=${UNKNOWN_NAME},FALSE)`;

export function unlessAddInMissing(formula: string): string {
  return `IF(${IS_ADD_IN_MISSING},"${ADD_IN_MISSING}",${formula})`;
}
