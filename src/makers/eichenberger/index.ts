import type { Limits, Maker } from "../maker";
import type { Part } from "../part";
import { OTHER_MATERIALS } from "./materials";
import { ORDERS } from "./orders";
import {
  carryParts,
  speedlineParts,
  CARRY_SERIES,
  EICHENBERGER,
  isBallScrew,
  LONGEST_MM,
  rondoParts,
  SPEEDLINE_SERIES,
  speedyParts,
  TITLES,
} from "./parts";
import { isBronzeSpeedyNut, readSpeedyNut, SPEEDY_NUTS, withSpeedyNut } from "./speedy-nuts";
import { SPELLINGS } from "./spellings";
import { RONDO } from "./tables/rondo";
import { SPEEDY } from "./tables/speedy";

function limits(part: Part): Limits {
  const longestOnRequestMm = LONGEST_MM;
  if (isBallScrew(part)) {
    return {
      longestOnRequestMm,
      temperature: { low: -20, high: 80 },
      ballReturnMm: part.outer_mm,
      classes: ["G9", "G7", "G5"],
      chromiumPercent: 1.5,
      otherMaterials: OTHER_MATERIALS.ball,
    };
  }
  return {
    longestOnRequestMm,
    temperature: { low: -40, high: isBronzeSpeedyNut(part.nut_type) ? 200 : 60 },
    chromiumPercent: 13,
    otherMaterials: OTHER_MATERIALS[part.family],
    hasOwnLoadFactors: part.nut_type === "SFM" || part.nut_type === "RFM",
  };
}

export const EICHENBERGER_MAKER: Maker = {
  name: EICHENBERGER,
  tier: "first",
  edition: "2014",
  lines: [
    {
      family: "speedy",
      synonyms: "sgs",
      label: "Speedy",
      title: TITLES.speedy,
      example: "SGS 10/50",
      mechanism: "polymer",
      series: [SPEEDY],
      parts: speedyParts,
      nuts: { find: readSpeedyNut.find, types: SPEEDY_NUTS, fit: withSpeedyNut },
    },
    {
      family: "rondo",
      synonyms: "rgs",
      label: "Rondo",
      title: TITLES.rondo,
      example: "RGS 10x3",
      mechanism: "polymer",
      series: [RONDO],
      parts: rondoParts,
    },
    {
      family: "carry",
      synonyms: "kgt",
      label: "Carry",
      title: TITLES.carry,
      example: "KGT 16x5 FGR",
      mechanism: "ball",
      series: CARRY_SERIES,
      parts: carryParts,
    },
    {
      family: "speedline",
      synonyms: "kge carry-speedline",
      label: "Carry Speedline",
      title: TITLES.speedline,
      example: "KGE 16x50 FBE",
      mechanism: "ball",
      series: SPEEDLINE_SERIES,
      parts: speedlineParts,
    },
  ],
  spellings: SPELLINGS,
  orders: ORDERS,
  limits,
};
