import { NUT_TYPES } from "../catalog/catalog";
import { mechanismOf, type Part } from "../catalog/part";
import { findTrapNut, type TrapNut, withTrapNut } from "../catalog/trap-nut";
import type { Value } from "../cells";
import { badInput } from "../errors";
import { shown } from "../format";
import { lineOf, LINES } from "../makers";

/** The `nut` option, in each sense that its text has. */
export interface NutOption {
  readonly text: string;
  readonly trap?: TrapNut;
}

export function readNutOption(name: string, cell: Value): NutOption {
  const text = String(cell).trim().toUpperCase();
  const nut = { text, trap: findTrapNut(name, cell) };
  const isOtherNut = LINES.some(({ nuts }) => nuts?.find(text));
  if (isOtherNut || nut.trap || NUT_TYPES.includes(text)) return nut;
  throw badInput(
    `${name} is ${shown(cell)}, but it must be a nut type (such as SFM, bronze, FGR, FSI or HDL), or the length or area of a Tr nut.`,
  );
}

/** The part with that nut. A length or an area concerns Tr threads alone. Throws where the part cannot have it. */
export function withNutOption(part: Part, nut: NutOption | undefined): Part {
  if (!nut || nut.text === part.nut_type) return part;
  const isThread = mechanismOf(part) === "trap";
  if (isThread && nut.trap) return { ...withTrapNut(part, nut.trap), part: part.part };
  if (isThread && nut.text === "BRONZE") return part;
  const nuts = lineOf(part.family)?.nuts;
  const type = nuts?.find(nut.text);
  if (type) return nuts!.fit(part, type);
  if (nut.trap && !("type" in nut.trap)) return part;
  throw badInput(`Option nut is ${nut.text}, but ${part.part} has no such nut.`);
}
