import { findParts } from "../../../src/core";
import { attempt, ScrewSheetError } from "../../../src/errors";

/** The lookup's own message names the nearest parts, or asks for a thread's pitch. */
export function nothingFoundText(query: string): string {
  const refusal = /\d/.test(query) && attempt(() => findParts(query));
  return refusal instanceof ScrewSheetError
    ? refusal.message
    : "No part matches. Try a size such as 16x5, or fewer words.";
}
