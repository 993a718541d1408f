/** The answer of a formula that the release should have refused. */
export const REFUSED = Symbol("refused");

/**
 * The released answers that a correction has moved. The key is a formula of answers.json, or a release and a cell
 * of its workbook, such as `1.1 Calculation!B7`. Each has the right answer, derived without our code, and the
 * correction that moved it.
 */
export type Corrections = Record<string, { answer: unknown; correction: string }>;
