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

/** Grades of steel and cast iron, such as C45, 11SMnPb30, 1.4305, S235, St 52 and GGG40. */
const IRON_GRADE = String.raw`ck?(?:15|22|35|45|60)[er]?|\d\d?(?:s?mn|cr|ni)[a-z\d]*|x\d\d?cr[a-z\d]*|1\.[0147]\d{3}|s[23]\d5[a-z\d]*|st ?(?:37|52)|gg[g-]? ?[1-7][05]|gj[ls]|v[24]a|aisi`;

/** The weakest first. An open ending takes a grade too, as in CuSn12. */
const PATTERNS = (["plastic", "bronze", "brass", "other metal"] as const).map((material) => {
  const words = NUT_WORDS.pattern(material === "other metal" ? "otherMetal" : material);
  const grades = material === "other metal" ? `|${IRON_GRADE}` : "";
  return [material, new RegExp(`\\b(?:${words.replaceAll("[a-z]", "[a-z\\d]")}${grades})\\b`)] as const;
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
