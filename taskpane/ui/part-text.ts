import { FAMILY_TITLES, lineOf, makerOf, nutText, type Part } from "../../src/core";
import { words } from "../../src/format";

/** `HIWIN (2017)`, to stand beside a rating. */
export function makerAndEdition({ maker, family }: Part): string {
  const listedBy = makerOf(family);
  return listedBy?.name === maker && listedBy.edition ? `${maker} (${listedBy.edition})` : maker;
}

/** One line under a part's name: its maker, its kind and what is special about it. */
export function partLine(part: Part): string {
  const kind = lineOf(part.family)?.kind ?? FAMILY_TITLES[part.family];
  return [
    makerAndEdition(part),
    words(part.process, kind),
    nutText(part),
    part.hand === "LH" && "left hand",
    part.on_request && "on request",
  ]
    .filter(Boolean)
    .join(" · ");
}
