import { NUT_TYPES } from "../../catalog/catalog";
import {
  findNutMaterial,
  MATERIAL_NAMES,
  type NutMaterial,
  nutMaterialOf,
} from "../../catalog/properties/nut-material";
import { mechanismOf, type Part } from "../../catalog/part";
import { findTrapNut, type TrapNut, withTrapNut } from "../../catalog/properties/trap-nut";
import type { Value } from "../../cells";
import { badInput } from "../../errors";
import { shown } from "../../format";
import { lineOf, LINES } from "../../makers";
import { OPTION_WORDS } from "../../text/option-values";

/** The `nut` option, in each sense that its text has. */
export interface NutOption {
  readonly text: string;
  readonly trap?: TrapNut;
  readonly material?: NutMaterial;
}

const BESIDE_MATERIAL = new RegExp(OPTION_WORDS.within("besideMaterial"), "gi");

/** A material, alone or with a length or an area: `brass`, `POM-C nut`, `POM 30 mm`. */
function findMaterialNut(name: string, text: string): NutOption | undefined {
  const found = findNutMaterial(text);
  if (!found) return undefined;
  const rest = text
    .replace(new RegExp(`${found.word}(?:-[A-Z]\\b)?`), " ")
    .replace(BESIDE_MATERIAL, " ")
    .replace(/^[\s,]+|[\s,]+$/g, "");
  const trap = rest === "" ? undefined : findTrapNut(name, rest);
  return rest === "" || (trap && !("type" in trap)) ? { text, trap, material: found.material } : undefined;
}

export function readNutOption(name: string, cell: Value): NutOption {
  const text = String(cell).trim().toUpperCase();
  const nut = findMaterialNut(name, text) ?? { text, trap: findTrapNut(name, cell) };
  const isOtherNut = LINES.some(({ nuts }) => nuts?.find(text));
  if (isOtherNut || nut.trap || nut.material || NUT_TYPES.includes(text)) return nut;
  throw badInput(
    `${name} is ${shown(cell)}, but it must be a nut type (such as SFM, FGR, FSI or HDL), a material (bronze, POM), or the length or area of a Tr nut.`,
  );
}

function withMaterial(thread: Part, { text, material }: NutOption): Part {
  const own = nutMaterialOf(thread);
  if (material === undefined || material === own) return thread;
  if (own === undefined) return { ...thread, nut_material: MATERIAL_NAMES[material] };
  throw badInput(
    `Option nut is ${text}, but ${thread.typed_name ?? thread.part} has a nut of ${MATERIAL_NAMES[own]}.`,
  );
}

/** The part with that nut. A length or an area concerns Tr threads alone. Throws where the part cannot have it. */
export function withNutOption(part: Part, nut: NutOption | undefined): Part {
  if (!nut || nut.text === part.nut_type) return part;
  if (mechanismOf(part) === "trap" && (nut.trap || nut.material)) {
    const fitted = nut.trap ? { ...withTrapNut(part, nut.trap), part: part.part } : part;
    // A plastic that the name gives outlasts a nut type, which may bring bronze.
    const kept = nutMaterialOf(part) === "plastic" && { nut_material: part.nut_material ?? part.nut_type };
    return withMaterial({ ...fitted, ...kept }, nut);
  }
  const nuts = lineOf(part.family)?.nuts;
  const type = nuts?.find(nut.text);
  if (type) return nuts!.fit(part, type);
  if (nut.text === "PLASTIC" && mechanismOf(part) === "polymer" && nutMaterialOf(part) !== "bronze")
    return part;
  if (!nut.material && nut.trap && !("type" in nut.trap)) return part;
  throw badInput(`Option nut is ${nut.text}, but ${part.part} has no such nut.`);
}
