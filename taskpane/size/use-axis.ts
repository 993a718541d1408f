import { useEffect, useMemo } from "react";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { Part } from "../../src/catalog/part";
import type { DutyStep } from "../../src/sizing/load/duty-cycle";
import { usePane } from "../pane";
import type { Form } from "./form";
import type { NamedTable } from "./named-table";
import { type FormResult, readForm } from "./read-form";
import { axisFacts, type Fit, Solution } from "./solution";

interface Axis extends FormResult {
  /** These two are `undefined` together, and `fault` then says why, unless a field does. */
  readonly solution?: Solution;
  /** The part that the user opened, or else the leader. */
  readonly fit?: Fit;
}

/** Sizes the form's axis, and tells the other tabs of it. */
export function useAxis(
  form: Form,
  steps: readonly DutyStep[] | undefined,
  own: NamedTable<Part> | undefined,
  openedName: string | undefined,
): Axis {
  const { setAxis, shownTab } = usePane();
  const axis = useMemo((): Axis => {
    const read = readForm(form, steps, own !== undefined);
    const { solved } = read;
    if (!solved || own?.fault) return { ...read, fault: own?.fault ?? read.fault };
    const solution = attempt(() => new Solution(solved, own?.items));
    if (solution instanceof ScrewSheetError) return { ...read, fault: solution.wording };
    if (openedName === undefined || openedName === solution.leader.candidate.part.part)
      return { ...read, solution, fit: solution.leader };
    const fit = attempt(() => solution.named(openedName));
    return { ...read, solution, fit: fit instanceof ScrewSheetError ? solution.leader : fit };
  }, [form, steps, own, openedName]);
  // Handing the axis to the other tabs redraws them all, so that waits until the user leaves this tab.
  useEffect(() => {
    if (shownTab !== "Size")
      setAxis(axis.solution && axisFacts(axis.solution, axis.fit!, openedName !== undefined));
  }, [setAxis, shownTab, axis, openedName]);
  return axis;
}
