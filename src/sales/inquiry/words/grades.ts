import { WORK_WORDS } from "../../../text/work";

/** The names that buyers use for the two common kinds of stainless steel. */
const KINDS: Readonly<Record<string, readonly string[]>> = {
  A2: ["A2", "V2A", "304", "304L", "1.4301", "1.4307"],
  A4: ["A4", "V4A", "316", "316L", "1.4401", "1.4404", "1.4571"],
};
const STAINLESS = WORK_WORDS.stems("stainless");
/** A bare 304 or A2 is a grade only after a word for stainless steel. */
const GRADE = new RegExp(
  String.raw`(${STAINLESS}(?: steel)?) (3\d\dL?|A[1245])(?![\p{L}\d]| ?mm)|\b(V[24]A|1\.4\d{3})\b`,
  "giu",
);

/** The grade of stainless steel that a text names, and the text without it. */
export function gradeIn(text: string): { grade?: string; rest: string } {
  const [, , afterWord, alone] = [...text.matchAll(GRADE)][0] ?? [];
  const name = (afterWord ?? alone)?.toUpperCase();
  const grade = Object.keys(KINDS).find((kind) => KINDS[kind]!.includes(name ?? "")) ?? name;
  return { grade, rest: text.replace(GRADE, (_, word?: string) => word ?? "stainless") };
}
