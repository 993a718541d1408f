/** A range as an argument of our functions. Older Excel would pass its blank cells as 0, and this passes them as "". */
export function keepingBlanks(range: string): string {
  return `IF(${range}="", "", ${range})`;
}
