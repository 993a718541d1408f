import { once } from "../cache";
import { CONTI_NUTS } from "./data/conti-nuts";
import { CONTI_SCREWS } from "./data/conti-screws";
import { RONDO } from "./data/rondo";
import { SPEEDY } from "./data/speedy";
import { WMH_SHAFTS } from "./data/wmh-shafts";
import { ballScrewParts, CARRY_SERIES, rondoParts, SPEEDLINE_SERIES, speedyParts } from "./eichenberger";
import type { Family, Hand, Part } from "./part";
import type { Series } from "./series";
import { contiParts, threadInHand } from "./threads";
import { WMH_NUT_SERIES, wmhNutParts, wmhShaftParts } from "./wmh";

/** Every catalog row. Bare shafts come last, since they are rarely what a search is after. */
export const catalogParts = once((): readonly Part[] => [
  ...ballScrewParts("carry"),
  ...ballScrewParts("speedline"),
  ...wmhNutParts(),
  ...speedyParts(),
  ...rondoParts(),
  ...contiParts(),
  ...wmhShaftParts(),
]);

export function partsOfFamily(family: Family): Part[] {
  return catalogParts().filter((part) => part.family === family);
}

function inHand(hand: Hand): readonly Part[] {
  return catalogParts()
    .map((part) => (part.family === "trap" ? threadInHand(part, hand) : part))
    .filter((part) => part.hand === hand && part.family !== "wmh-shaft");
}

const SCREW_DRIVES = { RH: once(() => inHand("RH")), LH: once(() => inHand("LH")) };

/** The screws with a nut in one hand. Conti's tables hold for both. */
export function screwDrivesInHand(hand: Hand): readonly Part[] {
  return SCREW_DRIVES[hand]();
}

export const SERIES_OF: Readonly<Record<Family, readonly Series[]>> = {
  speedy: [SPEEDY],
  rondo: [RONDO],
  carry: CARRY_SERIES,
  speedline: SPEEDLINE_SERIES,
  wmh: WMH_NUT_SERIES,
  "wmh-shaft": [WMH_SHAFTS],
  trap: [CONTI_SCREWS, CONTI_NUTS],
};
