import { BoundedCache } from "../cache";
import type { Value } from "../cells";
import { badInput } from "../errors";
import { listed, shown } from "../format";
import { type Mounting, MOUNTINGS } from "../mechanics/shaft";
import { CELL_WORDS } from "../text/table-cells";
import { nameKey } from "./text";

// Support units are sold in pairs: BK, FK, EK and AK are fixed, and BF, FF, EF and AF float.
const FIXED = String.raw`${CELL_WORDS.pattern("fixed")}|[abef]k\d{0,2}`;
const SUPPORTED = String.raw`${CELL_WORDS.pattern("supported")}|[abef]f\d{0,2}`;
const END = `(${FIXED})|(${SUPPORTED})|(${CELL_WORDS.pattern("free")})`;
const BOTH_ENDS = new RegExp(`^(?:${END})${CELL_WORDS.pattern("and")}?(?:${END})$`);

function mountingInWords(text: string): Mounting | null {
  const ends = BOTH_ENDS.exec(nameKey(text))?.slice(1) ?? [];
  const words = ["fixed", "supported", "free"].flatMap((word, kind) =>
    [ends[kind], ends[kind + 3]].flatMap((end) => (end === undefined ? [] : [word])),
  );
  return MOUNTINGS.find((mounting) => mounting === words.join("-")) ?? null;
}

const known = new BoundedCache<string, Mounting | null>(100);

/** A mounting in words, in either order, or by Eichenberger's number, which does not hold for a Tr thread. */
export function readMounting(name: string, cell: Value, isTrapezoidal: boolean = false): Mounting {
  const inWords = typeof cell === "string" ? known.get(cell, mountingInWords) : null;
  if (inWords) return inWords;
  const numbered = typeof cell === "boolean" ? undefined : MOUNTINGS[Number(cell) - 1];
  if (numbered && !isTrapezoidal) return numbered;
  const fault = numbered ? "Conti numbers its drawings differently, so for a Tr thread it" : "it";
  throw badInput(`${name} is ${shown(cell)}, but ${fault} must be ${listed(MOUNTINGS)}.`);
}
