/** Lengths and hands as inquiries shorten them, each with the spelling that the reader of names knows. */
const SHORTHANDS: readonly (readonly [RegExp, string])[] = [
  // lg 1 250 mm
  [/((?:\b(?:l|lg|long\p{L}*|length|länge|lung\p{L}*)\.? ?[:=]?|\bd[ea]) ?\d) (?=\d{3} ?mm\b)/giu, "$1"],
  // 1m50, mt. 1,5 and 6 ml
  [/\b(\d)m(\d{2,3})\b/g, "$1.$2 m"],
  [/\bmt\.? ?(\d+(?:[.,]\d+)?)(?![\dx])/gi, "$1 m"],
  [/(\d) ?(?:ml|mt|lfm)\b/gi, "$1 m"],
  [/(\d) ?(?:pouces?|pollici)\b/gi, "$1 in"],
  [/\b(?:not|nicht|kein\w*|non) (?:lh\b|left(?:.?hand\w*)?|links\p{L}*|sinistr\w*)/giu, "RH"],
  [/\bli\b\.?/gi, "LH"],
  // An L that no length follows
  [/(\d ?x ?\d+,? ?)L(?=[,;]|$)/g, "$1 LH"],
];

export function spelledOut(text: string): string {
  return SHORTHANDS.reduce((sofar, [shorthand, spelling]) => sofar.replace(shorthand, spelling), text);
}
