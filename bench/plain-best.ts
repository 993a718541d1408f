import { catalogParts, efficiencyOf, type Part } from "../src";
import { mechanismOf } from "../src/catalog/part";
import { ballReturnDiameter } from "../src/catalog/properties";
import { isBareShaft, standingOf } from "../src/makers";
import type { Matrix } from "./built";

interface Screw {
  readonly name: string;
  readonly nominal: number;
  readonly lead: number;
  /** In N·mm for 1 N. */
  readonly torque: number;
  readonly root: number;
  readonly nut: number;
  readonly longest: number;
  readonly dynamic: number;
  readonly rating: number;
  readonly maxRpm: number;
}

function screwOf(part: Part): Screw {
  return {
    name: part.part,
    nominal: part.nominal_mm,
    lead: part.lead_mm,
    torque: part.lead_mm / (2 * Math.PI * efficiencyOf(part)),
    root: part.root_mm ?? NaN,
    nut: part.nut_length_mm ?? 0,
    longest: Number(part.max_length_mm ?? Infinity),
    dynamic: part.dynamic_N ?? NaN,
    rating: part.static_N ?? NaN,
    maxRpm: (part.speed_characteristic ?? NaN) / ballReturnDiameter(part),
  };
}

function driveSize({ nominal, torque }: Screw): number {
  return nominal * Math.cbrt(torque);
}

/** What `use=transfer` admits, ranked by drive. */
const SCREWS = catalogParts()
  .filter((part) => mechanismOf(part) === "ball" && part.process === "rolled" && part.hand === "RH")
  .filter((part) => !part.on_request && !isBareShaft(part) && standingOf(part) !== "second-hand")
  .map(screwOf)
  .sort((a, b) => driveSize(a) - driveSize(b) || a.nut - b.nut || (a.name < b.name ? -1 : 1));

/** The highest utilization under `use=transfer`, fixed-supported, in closed form. */
function utilization(screw: Screw, load: number, speed: number, span: number, life: number): number {
  const { nominal, root } = screw;
  const rpm = (60 * speed) / screw.lead;
  const ratio = (load * (speed <= 250 ? 1.2 : speed <= 1000 ? 1.5 : speed <= 2000 ? 2 : 3.5)) / screw.dynamic;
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
