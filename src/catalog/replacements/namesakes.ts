import { lineOf, LINES } from "../../makers";
import type { Part } from "../part";

function namedCircuitsOf(part: Part): string {
  return lineOf(part.family)?.namedCircuits?.(part) ?? String(part.circuits);
}

function nutKey(part: Part): string {
  return [part.nominal_mm, part.lead_mm, part.hand, part.nut_type, namedCircuitsOf(part)].join();
}

/** Another maker's nut of the same designation, such as HIWIN's and WMH's R32-10T4-FSI. */
export function namesakeOf(part: Part): Part | undefined {
  if (part.nut_type === undefined) return undefined;
  const key = nutKey(part);
  const alike = LINES.filter(({ series }) => series.some(({ common }) => common?.nut_type === part.nut_type))
    .flatMap((line) => line.parts())
    .filter((other) => other.nominal_mm === part.nominal_mm && nutKey(other) === key);
  // Where a maker gives one designation to several nuts, their balls tell them apart.
  return alike.find(
    (other) =>
      other.maker !== part.maker && (alike.length <= 2 || other.ball_diameter_mm === part.ball_diameter_mm),
  );
}
