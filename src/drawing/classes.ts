import { limitsOf, makerOf, mechanismOf, type Part } from "../core";
import { ACCURACY_CLASSES, CLASS_SYSTEMS } from "../mechanics/tolerance";

/** A Tr screw's lead error, in µm per 300 mm. */
const THREAD_CLASSES: readonly string[] = ["200", "100", "50"];

/** The classes in the maker's order code, the standard one first. */
function orderedClasses({ family }: Part): readonly string[] {
  return makerOf(family)?.orders.choices?.(family, "complete").accuracy ?? [];
}

/** The accuracy classes that a drawing of the part may name. */
export function classesOf(part: Part): readonly string[] {
  const ordered = orderedClasses(part);
  if (ordered.length > 0) return ordered;
  if (mechanismOf(part) === "ball") return ACCURACY_CLASSES.filter((each) => !THREAD_CLASSES.includes(each));
  return part.family === "trap" ? THREAD_CLASSES : [];
}

/** Of those, the ones that its maker goes by. */
export function usualClassesOf(part: Part): readonly string[] {
  if (mechanismOf(part) !== "ball" || orderedClasses(part).length > 0) return classesOf(part);
  if (!makerOf(part.family)) return [...CLASS_SYSTEMS.ISO, ...CLASS_SYSTEMS.JIS];
  return limitsOf(part).classes ?? CLASS_SYSTEMS.ISO;
}

/** The class in the part's name, or else the one that its order code takes when none is given. */
export function standardClassOf(part: Part): string | undefined {
  return classesOf(part).find((each) => each === part.named_class) ?? orderedClasses(part)[0];
}
