import { choiceOf } from "../input/choice";
import { LINES } from "../makers";
import { optionSynonyms } from "../text/option-values";
import { FAMILIES, type Hand, mechanismOf, type Part } from "./part";

export const FAMILY_GROUPS = ["ball", "slide", "polymer", "all"] as const;
export const FAMILY_SYNONYMS: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries(LINES.map(({ family, synonyms }) => [family, synonyms])),
  ball: "ballscrew",
};

export const readFamily = choiceOf([...FAMILIES, ...FAMILY_GROUPS], FAMILY_SYNONYMS);
export type FamilyOrGroup = ReturnType<typeof readFamily>;

export function belongsTo(part: Part, group: FamilyOrGroup): boolean {
  const mechanism = mechanismOf(part);
  return (
    group === "all" ||
    group === part.family ||
    group === mechanism ||
    (group === "slide" && mechanism !== "ball")
  );
}

export const readHand = choiceOf<Hand>(["RH", "LH"], {
  RH: "R right right-hand rechts",
  LH: "L left left-hand links",
});

export const readProcess = choiceOf(["rolled", "peeled", "ground", "any"], {
  rolled: optionSynonyms("rolled"),
  peeled: optionSynonyms("peeled"),
  ground: optionSynonyms("ground"),
  any: "all",
});
