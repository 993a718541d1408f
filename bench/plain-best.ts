import { catalogParts, efficiencyOf, type Part } from "../src";
import { mechanismOf } from "../src/catalog/part";
import { isPreloaded, preloadOf } from "../src/catalog/properties/preload";
import { ballReturnDiameter } from "../src/catalog/properties";
import { usualLengthOf } from "../src/catalog/properties/usual-length";
import { isBareShaft, tierOf } from "../src/makers";
import { longestLengthOf } from "../src/sizing/checks/lengths";
import type { Matrix } from "./built";

export interface Screw {
  readonly name: string;
  readonly nominal: number;
  readonly lead: number;
  /** In N·mm for 1 N. */
  readonly torque: number;
  readonly root: number;
  readonly nut: number;
  readonly longest: number;
  readonly dynamic: number;
  readonly preload: number;
  readonly rating: number;
  readonly maxRpm: number;
}

export function screwOf(part: Part): Screw {
  return {
    name: part.part,
    nominal: part.nominal_mm,
    lead: part.lead_mm,
    torque: part.lead_mm / (2 * Math.PI * efficiencyOf(part)),
    root: part.root_mm ?? NaN,
    nut: part.nut_length_mm ?? 0,
    longest: longestLengthOf(part, {}) ?? usualLengthOf(part).lengthMm + 4 * part.nominal_mm,
    dynamic: part.dynamic_N ?? NaN,
    preload: isPreloaded(part) ? preloadOf(part)! : 0,
    rating: part.static_N ?? NaN,
    maxRpm: (part.speed_characteristic ?? NaN) / ballReturnDiameter(part),
  };
}

function driveSize({ nominal, torque }: Screw): number {
  return nominal * Math.cbrt(torque);
}

export function byDrive(a: Screw, b: Screw): number {
  return driveSize(a) - driveSize(b) || a.nut - b.nut || (a.name < b.name ? -1 : 1);
}

/** What `use=transfer` admits, ranked by drive. */
const SCREWS = catalogParts()
  .filter((part) => mechanismOf(part) === "ball" && part.process === "rolled" && part.hand === "RH")
  .filter((part) => !part.on_request && !isBareShaft(part) && tierOf(part) !== "second-hand")
  .map(screwOf)
  .sort(byDrive);

export function innerLoad(load: number, preload: number): number {
  const liftOff = 2 * Math.SQRT2 * preload;
  if (load >= liftOff) return load;
  const loaded = preload * (1 + load / liftOff) ** 1.5;
  return (loaded ** (10 / 3) + (loaded - load) ** (10 / 3)) ** 0.3;
}

/** The highest utilization under `use=transfer`, fixed-supported, in closed form. */
function utilization(screw: Screw, load: number, speed: number, span: number, life: number): number {
  const { nominal, root } = screw;
  const rpm = (60 * speed) / screw.lead;
  const bySpeed = speed <= 250 ? 1.2 : speed <= 1000 ? 1.5 : speed <= 2000 ? 2 : 3.5;
  const loadFactor = span < 4 * screw.nut ? Math.max(bySpeed, 3) : bySpeed;
  const ratio = (loadFactor * innerLoad(load, screw.preload)) / screw.dynamic;
  const axial = (4 * load) / (Math.PI * root * root);
  const torsion = (16 * load * screw.torque) / (Math.PI * root * root * root);
  return Math.max(
    (rpm * span * span) / (190e6 * root * 0.8),
    (3 * load * span * span) / (203_500 * root * root * root * root),
    Math.sqrt(axial * axial + 3 * torsion * torsion) / 147,
    (life * 60 * rpm * ratio * ratio * ratio) / 1e6,
    (2 * load) / screw.rating,
    rpm / screw.maxRpm,
    rpm / 4500,
    span / nominal / 80,
    (span + 4 * nominal) / screw.longest,
    (screw.nut + 0.001) / span,
  );
}

/** Every screw is checked for every case. */
export function plainBest([loads, speeds, spans]: readonly number[][][], life: number): Matrix {
  return loads!.map(([load], row) => {
    const [speed, span] = [speeds![row]![0]!, spans![row]![0]!];
    let best: string | null = null;
    for (const screw of SCREWS) if (utilization(screw, load!, speed, span, life) <= 1) best ??= screw.name;
    return [best];
  });
}
