/**
 * The released answers that a correction has moved: by formula for answers.json, by cell for workbook.json.
 * Each has the right answer, derived without our code, and the correction that moved it.
 */
export const CORRECTED: Record<string, { answer: unknown; correction: string }> = {};
