import { normalize } from "../../text/normalize";
import { NUT_WORDS } from "../../text/nuts";
import type { Part } from "../part";

/** Conti's pV zones and the usual flank pressure hold for bronze, and we let brass count as bronze. */
export type NutMaterial = "plastic" | "bronze" | "brass" | "other metal";

/** As the field `nut_material` gives them. */
export const MATERIAL_NAMES: Readonly<Record<NutMaterial, string>> = {
  plastic: "plastic",
  bronze: "bronze",
  brass: "brass",
  "other metal": "steel, iron or aluminium",
};

/** The weakest first. An open ending takes a grade too, as in CuSn12. */
const PATTERNS = (["plastic", "bronze", "brass", "other metal"] as const).map((material) => {
  const words = NUT_WORDS.pattern(material === "other metal" ? "otherMetal" : material);
  return [material, new RegExp(`\\b${words.replaceAll("[a-z]", "[a-z\\d]")}\\b`)] as const;
});

/** The material that a text names, with its word in capitals. Where it names several, a plastic counts, as the weakest. */
export function findNutMaterial(text: string): { material: NutMaterial; word: string } | undefined {
  const normalized = normalize(text);
  for (const [material, pattern] of PATTERNS) {
    const [word] = pattern.exec(normalized) ?? [];
    if (word) return { material, word: word.toUpperCase() };
  }
  return undefined;
}

/** `undefined` where the nut's material is not known. An own part may give it as its `nut_type`. */
export function nutMaterialOf({ nut_material, nut_type }: Part): NutMaterial | undefined {
  const text = nut_material ?? nut_type;
  return text === undefined ? undefined : findNutMaterial(text)?.material;
}

/** A thread's nut that is not named at all is taken to be bronze. */
export function hasBronzeNut(part: Part): boolean {
  const material = nutMaterialOf(part);
  const isUnnamed = part.nut_type === undefined && part.nut_material === undefined;
  return isUnnamed || material === "bronze" || material === "brass";
}

export function hasPlasticNut(part: Part): boolean {
  return nutMaterialOf(part) === "plastic";
}
