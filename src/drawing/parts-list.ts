import { makerOf, mechanismOf, nutName, nutText, screwName, unitName } from "../core";
import { capitalized } from "../format";
import type { ListedPart, PartsList } from "../sales/inquiry/parts-list";
import { configure } from "../sales/order/configure";
import { ordersIn } from "../sales/order/orders";
import { handText, overallText } from "./notes";
import { namedSettings, namedWords, nutRequirements } from "./requirements";
import { machinedEnds, type Shaft } from "./shaft";
import { exact } from "./shapes";

function given(...texts: (string | false | undefined)[]): string[] {
  return [...new Set(texts.filter((text): text is string => Boolean(text)))];
}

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

function openEndUnit({ openEnd, part }: Shaft): ListedPart[] {
  if (!openEnd) return [];
  const { unit } = openEnd;
  return [
    {
      quantity: 1,
      kind: "Floating support unit",
      name: unit ? unitName(unit) : `for ${part.part}`,
      remark: unit ? "far end, whose shape is still to be defined" : "far end, still to choose",
      isToChoose: !unit,
      isInCode: false,
    },
  ];
}

/** What to buy for an axis with that many screws. */
export function partsListOf(shaft: Shaft, screws: number = 1): PartsList {
  const { part, accuracy } = shaft;
  const settings = { ...namedSettings(part), length: String(exact(shaft.overallMm)), ends: "E", accuracy };
  const configured = makerOf(part.family) && configure(part.part, settings);
  const code = typeof configured?.code === "string" ? configured.code : undefined;
  const [order] = code === undefined ? [] : ordersIn(code);
  const hasNut = order?.scope !== "screw";
  const ofNut = nutRequirements(shaft);
  const screw: ListedPart = {
    quantity: 1,
    kind: "Screw",
    name: order ? screwName(order) : part.part,
    remark: given(
      shaft.openEnd ? overallText(shaft) : `${overallText(shaft)} overall`,
      handText(shaft),
      accuracy && `class ${accuracy}`,
      ...namedWords(shaft),
      "ends machined to drawing",
    ).join(", "),
    isInCode: code !== undefined,
  };
  const nut: ListedPart = {
    quantity: 1,
    kind: "Nut",
    name: !hasNut ? `for ${part.part}` : order ? nutName(order) : part.part,
    remark: given(
      hasNut && nutText(part),
      ...ofNut,
      part.hand === "LH" && handText(shaft),
      !hasNut && !part.nut_type && "its type is still to choose",
    ).join(", "),
    wishes: ofNut,
    isToChoose: !hasNut,
    isInCode: hasNut && code !== undefined,
  };
  const parts = [screw, nut, ...supportUnits(shaft), ...openEndUnit(shaft)].map((each) => ({
    ...each,
    quantity: screws * each.quantity,
  }));
  const hasClass = configured?.choices.some(({ key, value }) => key === "accuracy" && value === accuracy);
  // The code of a thread's nut holds its type, and with that its material and length.
  const isNutSettled = !hasNut || (mechanismOf(part) === "trap" && order?.nut !== undefined);
  const beyondCode = given(
    order?.lengthMm === undefined && `${settings.length} mm overall, ends machined to drawing`,
    accuracy && !hasClass && `class ${accuracy}`,
    order?.hand !== undefined && order.hand !== part.hand && handText(shaft),
    ...(isNutSettled ? [] : ofNut),
    ...namedWords(shaft),
    shaft.openEnd && "longer by the far end that is still to be defined",
  );
  return { parts, code, beyondCode };
}
