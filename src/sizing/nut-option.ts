import { catalogParts } from "../catalog/catalog";
import { readSpeedyNut, type SpeedyNut, withSpeedyNut } from "../catalog/eichenberger";
import { mechanismOf, type Part } from "../catalog/part";
import { findTrapNut, type TrapNut, withTrapNut } from "../catalog/trap-nut";
import type { Value } from "../cells";
import { badInput } from "../errors";
import { shown } from "../format";

/** The `nut` option, in each sense that its text has. */
export interface NutOption {
  readonly text: string;
  readonly speedy?: SpeedyNut;
  readonly trap?: TrapNut;
}

export function readNutOption(name: string, cell: Value): NutOption {
  const text = String(cell).trim().toUpperCase();
  const nut = { text, speedy: readSpeedyNut.find(cell), trap: findTrapNut(name, cell) };
  if (nut.speedy || nut.trap || catalogParts().some(({ nut_type }) => nut_type === text)) return nut;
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
  if (part.family === "speedy" && nut.speedy) return withSpeedyNut(part, nut.speedy);
  if (nut.trap && !("type" in nut.trap)) return part;
  throw badInput(`Option nut is ${nut.text}, but ${part.part} has no such nut.`);
}
