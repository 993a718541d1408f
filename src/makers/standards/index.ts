import type { Maker } from "../maker";
import { modelOrders } from "../model-orders";
import { acmeParts, acmeThread } from "./acme";
import { SPELLINGS } from "./spellings";
import { squareParts, squareThread } from "./square";
import { NAME } from "./thread";

/** Threads that a standard defines and anyone makes. */
export const STANDARD_THREADS: Maker = {
  name: NAME,
  tier: "computed",
  lines: [
    {
      family: "acme",
      synonyms: "stub-acme",
      label: "Acme",
      title: "lead screw with an Acme thread",
      example: "1/2-10 Acme",
      mechanism: "trap",
      flankAngleDeg: 14.5,
      series: [],
      parts: acmeParts,
      partOfSize: acmeThread,
    },
    {
      family: "square",
      synonyms: "sq",
      label: "Square",
      title: "lead screw with a square thread",
      example: "Sq 25x5",
      mechanism: "trap",
      flankAngleDeg: 0,
      series: [],
      parts: squareParts,
      partOfSize: squareThread,
    },
  ],
  spellings: SPELLINGS,
  orders: {
    ...modelOrders({ title: "Lead screw", series: [], read: () => ({}) }),
    detailsOf: (_, { pitch_mm, thread_series, part }) => ({
      pitchMm: pitch_mm,
      variant: thread_series as string | undefined,
      remark: part,
    }),
    screwWords: ({ part }) => `lead screw ${part!.part.replace(/ LH$/, "")}`,
  },
};
