import type { Part } from "../../src/catalog/part";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { Candidate } from "../../src/sizing/candidate";
import { DEFAULT_LIFE_H } from "../../src/sizing/options";
import { type Sizer, sizerFor } from "../../src/sizing/sizer";
import type { AxisFacts } from "../pane";
import type { Problem } from "../sheets/sizing/problem";
import type { FormResult } from "./read-form";

export interface Solution {
  readonly problem: Problem;
  readonly sizer: Sizer;
  /** The parts that pass, or why none does. */
  readonly passing: readonly Candidate[] | ScrewSheetError;
  /** The best part, or where none passes the nearest. */
  readonly leader: Candidate | undefined;
}

export function solve(
  { problem, options }: NonNullable<FormResult["solved"]>,
  ownParts: readonly Part[] | undefined,
): Solution {
  const sizer = sizerFor(options, ownParts);
  const passing = attempt(() => sizer.select(problem.loadCase));
  const leader =
    passing instanceof ScrewSheetError ? attempt(() => sizer.nearest(problem.loadCase)) : passing[0];
  return { problem, sizer, passing, leader: leader instanceof ScrewSheetError ? undefined : leader };
}

export function axisFacts(
  { problem: { loadCase, source }, sizer: { options }, leader }: Solution,
  part: Part | undefined,
): AxisFacts {
  return {
    ...loadCase,
    loadN: Math.max(loadCase.loadN, options.peak_load ?? 0),
    lifeH:
      (typeof options.life === "object" ? leader?.requiredLifeH(loadCase) : options.life) ?? DEFAULT_LIFE_H,
    hasLoadSpectrum: source.kind !== "direct",
    temperatureC: options.temperature,
    ...(source.kind === "motion" && {
      strokeMm: source.move.strokeMm,
      inclineDeg: source.options.incline ?? 0,
    }),
    part,
  };
}
