import { CLASS_SYSTEMS } from "../../mechanics/tolerance";
import type { Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { modelMismatches } from "../model-parts";
import { NAME, tradeParts, DOUBLE_NUT, unlistedParts, screwItem, nutItem, readModel, SERIES } from "./parts";
import { SPELLINGS } from "./spellings";

const title = "trade ball screw";

export const TRADE_MAKER: Maker = {
  name: NAME,
  tier: "second-hand",
  edition: "second-hand",
  lines: [
    {
      family: "trade",
      label: "Trade series (SFU…)",
      title,
      kind: "ball screw",
      example: "SFU1605-4",
      mechanism: "ball",
      series: SERIES,
      parts: tradeParts,
      mismatches: (part, wanted) => modelMismatches(part, wanted, readModel),
      unlisted: unlistedParts,
    },
  ],
  spellings: SPELLINGS,
  limits: () => ({ isRootInferred: true, classes: CLASS_SYSTEMS.JIS }),
  orders: modelOrders({
    title,
    series: [...SERIES, { common: DOUBLE_NUT }],
    read: readModel,
    screwItem,
    nutItem,
  }),
};
