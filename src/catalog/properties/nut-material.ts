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

/** Words in capitals and without accents. A star stands for any further letters, as in a German compound. */
const WORDS: Readonly<Record<NutMaterial, string>> = {
  plastic: `PLASTIC* POLYMER* POLYAMID* POLYACETAL POM DELRIN ACETAL* NYLON* NYLATRON ERTALON ERTALYTE ERTACETAL PA6 PA66 PA12
    PEEK PTFE TEFLON PET PETP PETG PLA ABS UHMW* HDPE RESIN TURCITE IGLIDUR IGLIDE DRYLIN DRYSPIN IGUS PRINTED
    KUNSTSTOFF* PLASTIK* GEDRUCKT* PLASTIQUE* POLIMER* POLIAMMID*`,
  bronze: "BRONZE* GUNMETAL CUSN* RG7 ROTGUSS* BRONZO",
  brass: "BRASS COPPER CUZN* MESSING* KUPFER* LAITON CUIVRE OTTONE RAME",
  "other metal": `STEEL IRON ALUMINIUM* ALUMINUM STAINLESS STAHL* EDELSTAHL* GRAUGUSS* GUSSEISEN* GG25
    ACIER FONTE INOX ACCIAIO GHISA ALLUMINIO`,
};

const PATTERNS = Object.entries(WORDS).map(([material, words]) => {
  const choices = words.replaceAll("*", "[A-Z\\d]*").replace(/\s+/g, "|");
  return [material as NutMaterial, new RegExp(`\\b(?:${choices})\\b`)] as const;
});

/** The material that a text names, with its word. Where it names several, a plastic counts, as the weakest. */
export function findNutMaterial(text: string): { material: NutMaterial; word: string } | undefined {
  const capitals = text.toUpperCase().replaceAll("_", " ");
  for (const [material, pattern] of PATTERNS) {
    const [word] = pattern.exec(capitals) ?? [];
    if (word) return { material, word };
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
