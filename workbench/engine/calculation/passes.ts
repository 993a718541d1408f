import { type Injector, requestImmediateMacroTask } from "@univerjs/core";
import { ICalculateFormulaService, IFormulaRuntimeService } from "@univerjs/engine-formula";
import { takeTurn } from "./turns";

/** How long the calculation may keep the page from answering, unless one formula takes longer. */
const SLICE_MS = 100;

/** Univer's private list of the formulas to calculate, in their order. */
interface Stepping {
  _getCalculationSteps(formulas: unknown): AsyncIterable<unknown>;
}

interface PassControl {
  isPaused(): boolean;
  /** An edit or a pause interrupted the pass. None of its results are used. */
  onStop(): void;
  onFailure(error: unknown): void;
}

class Stopped extends Error {}

/** Has each pass of the calculation let the page answer between formulas, and report an early end. */
export function controlPasses(injector: Injector, control: PassControl): void {
  const service = injector.get(ICalculateFormulaService) as ICalculateFormulaService & Stepping;
  const runtime = injector.get(IFormulaRuntimeService);
  const execute = service.execute.bind(service);
  const stepsOf = service._getCalculationSteps.bind(service);
  let endTurn: () => void;

  service.execute = async (data) => {
    endTurn = await takeTurn();
    try {
      if (control.isPaused()) throw new Stopped();
      await execute(data);
    } catch (error) {
      // Univer would wait for this pass for ever, and start no other.
      if (error instanceof Stopped) control.onStop();
      else control.onFailure(error);
    } finally {
      endTurn();
    }
  };

  service._getCalculationSteps = async function* (formulas) {
    let sliceEnd = performance.now() + SLICE_MS;
    for await (const step of stepsOf(formulas)) {
      if (performance.now() > sliceEnd) {
        endTurn();
        await new Promise((resolve) => requestImmediateMacroTask(resolve));
        endTurn = await takeTurn();
        if (control.isPaused() || runtime.isStopExecution()) throw new Stopped();
        sliceEnd = performance.now() + SLICE_MS;
      }
      yield step;
    }
  };
}
