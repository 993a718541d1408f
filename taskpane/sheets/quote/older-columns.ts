import { inLanguage, type Language } from "../../../src/core";
import { ALTERNATIVE } from "./wording";

// Quotes of versions 1.0 and 1.1 have no columns for a unit or an alternative, so number formats show and keep them.

/** Excel may give a format back with other quoting than it was written with. */
function unquoted(format: string): string {
  return format.replace(/["\\]/g, "");
}

/** For the quantity. */
export function unitFormat(unit: string): string {
  return `General" ${unquoted(unit)}"`;
}

export function unitInFormat(format: string): string | undefined {
  return /^General (.+)$/.exec(unquoted(format))?.[1];
}

/** For the amount, which is 0. */
export function alternativeFormat(language: Language): string {
  return `"${inLanguage(ALTERNATIVE, language)}"`;
}

export function isAlternativeFormat(format: string): boolean {
  return ALTERNATIVE.includes(unquoted(format));
}
