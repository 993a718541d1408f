import type { Family, Process } from "./part";
import { firstChoice, isSized, labelledLength, NUMBER, type Spelling, type Tokens } from "./spelling";

/** Any of the words, the longest first, with or without their hyphens. */
export function anyOf(words: readonly string[]): string {
  return [...words]
    .sort((a, b) => b.length - a.length)
    .join("|")
    .replace(/-/g, "[ -]?");
}

/** `NUT`, `L=1200` and the like, after the name of one of this family's models. */
export function afterModel(family: Family): Spelling {
  const pattern = `L ?= ?(${NUMBER})(?: ?MM)?|BALL ?=? ?(${NUMBER})|(ROLLED|PEELED|GROUND)|(WITHOUT )?NUT`;
  return firstChoice(pattern, ([length, ball, process, without], soFar): Tokens | false => {
    if (soFar.family !== family || !isSized(soFar)) return false;
    if (length) return { lengthMm: labelledLength(length) };
    if (ball) return { ballMm: Number(ball) };
    return process ? { process: process.toLowerCase() as Process } : { only: without ? "screw" : "nut" };
  });
}
