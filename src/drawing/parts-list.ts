import { nutText } from "../catalog/properties";
import { capitalized } from "../format";
import { makerOf } from "../makers";
import type { ListedPart, PartsList } from "../sales/inquiry/parts-list";
import { nutName, screwName } from "../sales/order/code";
import { configure } from "../sales/order/configure";
import { ordersIn } from "../sales/order/orders";
import { unitName } from "../sizing/bearings/units";
import { handText } from "./notes";
import { machinedEnds, type Shaft } from "./shaft";
import { exact } from "./shapes";

function supportUnits(shaft: Shaft): ListedPart[] {
  const ends = machinedEnds(shaft);
  const isPair = shaft.far?.unit === shaft.drive.unit;
  return ends.slice(0, isPair ? 1 : 2).map((end) => ({
    quantity: isPair ? 2 : 1,
    kind: `${capitalized(end.role)} support unit`,
    name: unitName(end.unit),
    remark: isPair ? "both ends" : end === shaft.drive ? "drive end" : "far end",
    isInCode: false,
  }));
}

/** What to buy for an axis with that many screws. */
export function partsListOf(shaft: Shaft, screws: number = 1): PartsList {
  const { part, accuracy } = shaft;
  const length = String(exact(shaft.overallMm));
  const configured = makerOf(part.family) && configure(part.part, { length, ends: "E", accuracy });
  const code = typeof configured?.code === "string" ? configured.code : undefined;
  const [order] = code === undefined ? [] : ordersIn(code);
  const hasNut = order?.scope !== "screw";
  const screw: ListedPart = {
    quantity: 1,
    kind: "Screw",
    name: order ? screwName(order) : part.part,
    remark: [
      `${length} mm overall`,
      handText(shaft),
      accuracy && `class ${accuracy}`,
      "ends machined to drawing",
    ]
      .filter(Boolean)
      .join(", "),
    isInCode: code !== undefined,
  };
  const nut: ListedPart = {
    quantity: 1,
    kind: "Nut",
    name: !hasNut ? `for ${part.part}` : order ? nutName(order) : part.part,
    remark: hasNut ? nutText(part) : "its type is still to choose",
    isToChoose: !hasNut,
    isInCode: hasNut && code !== undefined,
  };
  const hasClass = configured?.choices.some(({ key, value }) => key === "accuracy" && value === accuracy);
  const parts = [screw, nut, ...supportUnits(shaft)].map((each) => ({
    ...each,
    quantity: screws * each.quantity,
  }));
  return { parts, code, classBeyondCode: hasClass ? undefined : accuracy };
}
