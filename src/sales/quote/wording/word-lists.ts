/** In a list, commas part the entries, and `*` stands for more letters, as in a German compound. */
function sourceOf(lists: readonly string[]): string {
  return lists
    .flatMap((list) => list.split(","))
    .map((entry) => entry.trim().replaceAll("*", "[a-z]*").replaceAll(" ", "[^a-z\\d]*"))
    .join("|");
}

/** Finds any of the entries among the words that `wordsOf` gives. */
export function anyWord(...lists: string[]): RegExp {
  return new RegExp(`(?<![a-z])(?:${sourceOf(lists)})(?![a-z])`);
}

/** Fits a text that is one of the entries, and nothing else. */
export function onlyWord(...lists: string[]): RegExp {
  return new RegExp(`^[^a-z\\d]*(?:${sourceOf(lists)})[^a-z\\d]*$`);
}
