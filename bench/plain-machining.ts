import { catalogParts } from "../src";
import { nutStiffnessOf } from "../src/catalog/properties/nut-stiffness";
import { canBePreloaded, preloadOf } from "../src/catalog/properties/preload";
import { preferredUnits } from "../src/sizing/bearings/preferred-units";
import type { Matrix } from "./built";
import { byDrive, innerLoad, screwOf } from "./plain-best";

/** What `use=machining` admits, ranked by drive. */
const SCREWS = catalogParts()
  .filter((part) => canBePreloaded(part) && part.hand === "RH" && !part.on_request)
  .map((part) => ({
    ...screwOf(part),
    preload: preloadOf(part)!,
    nutStiffness: nutStiffnessOf(part, 1, preloadOf(part)!),
    units: preferredUnits(part).map((unit) => ({
      permissible: unit.permissibleN ?? unit.staticN! / 4,
      dynamic: unit.dynamicN,
      maxRpm: unit.maxRpm ?? Infinity,
      journal: unit.journalMm,
      stiffness: unit.stiffnessNUm ?? NaN,
    })),
  }))
  .sort(byDrive);

/** Under `use=machining` with both ends fixed, in closed form. */
function passes(
  screw: (typeof SCREWS)[number],
  load: number,
  speed: number,
  span: number,
  life: number,
): boolean {
  const { nominal, root, lead } = screw;
  const [rpm, area] = [(60 * speed) / lead, (Math.PI * root * root) / 4];
  const millionTurns = (life * 60 * rpm) / 1e6;
  const loadFactor = span < 4 * screw.nut ? 3 : speed <= 250 ? 1.2 : 1.5;
  const ratio = (loadFactor * innerLoad(load, screw.preload)) / screw.dynamic;
  const [axial, torsion] = [load / area, (4 * load * screw.torque) / (area * root)];
  const windUp = (2 * 79_000 * area * root * root * Math.PI * Math.PI) / (2000 * span * lead * lead);
  const give = (1000 * span) / (4 * area * 210_000) + 1 / screw.nutStiffness + 1 / windUp;
  let hasUnit = false;
  for (const unit of screw.units) {
    const used = Math.max(
      load / unit.permissible,
      (millionTurns * load * load * load) / (unit.dynamic * unit.dynamic * unit.dynamic),
      rpm / unit.maxRpm,
      (unit.journal + 0.001) / root,
      (2 * load * (give + 1 / (2 * unit.stiffness))) / 50,
    );
    hasUnit ||= used <= 1;
  }
  const used = Math.max(
    (rpm * span * span) / (276e6 * root * 0.8),
    (3 * load * span * span) / (407_000 * root * root * root * root),
    Math.sqrt(axial * axial + 3 * torsion * torsion) / 147,
    millionTurns * ratio * ratio * ratio,
    (2.5 * load) / screw.rating,
    rpm / screw.maxRpm,
    rpm / 3000,
    (span + 4 * nominal) / screw.longest,
    (screw.nut + 0.001) / span,
    load / (2 * Math.SQRT2 * screw.preload),
  );
  return hasUnit && used <= 1;
}

/** Every screw is checked on every unit for every case. */
export function plainMachining([loads, speeds, spans]: readonly number[][][], life: number): Matrix {
  return loads!.map(([load], row) => {
    const [speed, span] = [speeds![row]![0]!, spans![row]![0]!];
    let best: string | null = null;
    for (const screw of SCREWS) if (passes(screw, load!, speed, span, life)) best ??= screw.name;
    return [best];
  });
}
