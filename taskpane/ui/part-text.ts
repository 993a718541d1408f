import { FAMILY_TITLES, type Part } from "../../src/catalog/part";
import { nutText } from "../../src/catalog/properties";
import { lineOf } from "../../src/makers";

/** One line under a part's name: its maker, its kind and what is special about it. */
export function partLine(part: Part): string {
  const kind = lineOf(part.family)?.kind ?? FAMILY_TITLES[part.family];
  return [part.maker, kind, nutText(part), part.hand === "LH" && "left hand", part.on_request && "on request"]
    .filter(Boolean)
    .join(" · ");
}
