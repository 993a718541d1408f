import type { Maker } from "../maker";
import { ORDERS } from "./orders";
import { CONTI_NAME, contiParts, TITLE } from "./parts";
import { SPELLINGS } from "./spellings";
import { CONTI_NUTS } from "./tables/nuts";
import { CONTI_SCREWS } from "./tables/screws";
import { CONTI_NUT_TYPES, threadOfStockLetter, withContiNut } from "./types";

export const CONTI_MAKER: Maker = {
  name: CONTI_NAME,
  tier: "first",
  edition: "undated",
  lines: [
    {
      family: "trap",
      synonyms: "tr trapezoidal conti",
      label: "Trapezoidal",
      title: TITLE,
      example: "Tr30x6",
      mechanism: "trap",
      series: [CONTI_SCREWS, CONTI_NUTS],
      parts: contiParts,
      nuts: {
        find: (word) => CONTI_NUT_TYPES.find((type) => type === word),
        types: CONTI_NUT_TYPES,
        fit: withContiNut,
      },
      partOfLetter: threadOfStockLetter,
    },
  ],
  spellings: SPELLINGS,
  orders: ORDERS,
  limits: () => ({
    otherMaterials: "Some of Conti's screw types are of stainless steel A2 or A4.",
  }),
};
