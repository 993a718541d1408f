import type { Maker } from "../maker";
import { ORDERS } from "./orders";
import { namedCircuits, WMH_HERION, WMH_NUT_SERIES, wmhNutParts, wmhShaftParts } from "./parts";
import { SPELLINGS } from "./spellings";
import { WMH_LENGTHS } from "./tables/lengths";
import { WMH_PREFERRED } from "./tables/preferred";
import { WMH_SHAFTS } from "./tables/shafts";

export const WMH_MAKER: Maker = {
  name: WMH_HERION,
  tier: "first",
  edition: "undated",
  lines: [
    {
      family: "wmh",
      synonyms: "wmh-nuts wmh-nut",
      label: "WMH nuts",
      title: "WMH ball screw nut",
      kind: "ball screw",
      example: "R16-5T3-FSI",
      mechanism: "ball",
      series: WMH_NUT_SERIES,
      parts: wmhNutParts,
      namedCircuits,
    },
    {
      family: "wmh-shaft",
      synonyms: "wmh-shafts",
      label: "WMH shafts",
      title: "WMH ball screw shaft",
      kind: "ball screw shaft",
      example: "R16-5-1000",
      mechanism: "ball",
      shaftsOf: "wmh",
      series: [WMH_SHAFTS],
      parts: wmhShaftParts,
    },
  ],
  overviews: { "wmh-lengths": WMH_LENGTHS, "wmh-preferred": WMH_PREFERRED },
  spellings: SPELLINGS,
  orders: ORDERS,
  limits: () => ({ otherMaterials: "WMH also makes stainless ball screws, outside its stock range." }),
};
