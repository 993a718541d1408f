import { LINES } from "../makers";
import { type Family, type Mechanism, MECHANISMS, type Part } from "../makers/part";

export { type Family, type Hand, type Mechanism, MECHANISMS, type Part } from "../makers/part";

export const FAMILIES: readonly Family[] = LINES.map(({ family }) => family);

const MECHANISM_OF: Readonly<Record<Family, Mechanism>> = Object.fromEntries([
  ...MECHANISMS.map((mechanism) => [mechanism, mechanism]),
  ...LINES.map(({ family, mechanism }) => [family, mechanism]),
]);

export function mechanismOf({ family }: Pick<Part, "family">): Mechanism {
  return MECHANISM_OF[family]!;
}

export const FAMILY_TITLES: Readonly<Record<Family, string>> = {
  ball: "ball screw",
  polymer: "lead screw with a polymer nut",
  ...Object.fromEntries(LINES.map(({ family, title }) => [family, title])),
};
