import { noData } from "../../errors";
import { bearingArea } from "../../mechanics/trapezoid";
import type { Part } from "../part";
import { LONG_NUT_DIAMETERS, threadName, threadOf } from "../thread";
import { contiParts } from "./parts";

export const CONTI_SCREW_TYPES = "KTS KUE KKA KSR KQX KEQ KRP KRE KAM KAF".split(" ");
export const CONTI_NUT_TYPES =
  "MLF MZP HSN HBD HDA HBM BIG CQA QOB CQF QBF FTN FXN FMT HDL CBC FFR FHD FUE FSF CDF HAL MES FCS MPH".split(
    " ",
  );

/** As the catalog's examples give them. Of the other types it does not give the material. */
const NUT_MATERIALS: Readonly<Record<string, string>> = {
  FTN: "bronze",
  HDL: "bronze CuSn12",
  BIG: "bronze CuSn12",
  HSN: "bronze CuSn7ZnPb",
  MZP: "steel 11SMn30",
  FCS: "self-lubricating plastic",
  MPH: "plastic",
};

const PLASTIC_LUBRICATION: Readonly<Record<string, string>> = {
  FCS: "Runs dry.",
  MPH: "Not self-lubricating. Its limit is given both dry and with occasional lubrication.",
};

/** The stock-number letters that the catalog's examples reveal. Any other would be a guess. */
const STOCK_LETTERS = [
  { letter: "A", nominalMm: 20, leadMm: 4 },
  { letter: "B", nominalMm: 28, leadMm: 10 },
  { letter: "A", nominalMm: 30, leadMm: 6 },
  { letter: "A", nominalMm: 40, leadMm: 7 },
  { letter: "E", nominalMm: 40, leadMm: 40 },
  { letter: "I", nominalMm: 40, leadMm: 10 },
  { letter: "A", nominalMm: 50, leadMm: 8 },
  { letter: "R", nominalMm: 50, leadMm: 3 },
  { letter: "A", nominalMm: 60, leadMm: 9 },
] as const;

const PRINTED_AREAS_MM2: Readonly<Record<string, number>> = {
  "FTN Tr30x6": 2120,
  "FCS Tr40x7": 6880,
  "FCS Tr28x10(P5)": 3600,
};

function listedThread({ nominalMm, leadMm }: (typeof STOCK_LETTERS)[number]): Part {
  return contiParts().find((part) => part.nominal_mm === nominalMm && part.lead_mm === leadMm)!;
}

export function stockLetterOf(thread: Part): string | undefined {
  const known = STOCK_LETTERS.find(
    (row) => row.nominalMm === thread.nominal_mm && row.leadMm === thread.lead_mm,
  );
  return known && listedThread(known).pitch_mm === thread.pitch_mm ? known.letter : undefined;
}

export function threadOfStockLetter(nominalMm: number, letter: string): Part {
  const known = STOCK_LETTERS.find((row) => row.nominalMm === nominalMm && row.letter === letter);
  if (known) return listedThread(known);
  const examples = STOCK_LETTERS.map((row) => `${row.nominalMm} ${row.letter}`).join(", ");
  throw noData(
    `The lead behind Conti's letter ${letter} at diameter ${nominalMm} is not known; ${examples} are. Name the thread instead, as in "HDL Tr36x6".`,
  );
}

/** A thread with one of Conti's nuts, which brings its bearing area where that is known. */
export function withContiNut(thread: Part, type: string): Part {
  if (!CONTI_NUT_TYPES.includes(type)) throw noData(`${type} is not one of Conti's nut types.`);
  const size = threadName(threadOf(thread));
  const letter = stockLetterOf(thread);
  const length = type === "HDL" || type === "FCS" ? LONG_NUT_DIAMETERS * thread.nominal_mm : undefined;
  const byThread = `${type} ${size}${thread.hand === "LH" ? " LH" : ""}`;
  return {
    ...thread,
    part: letter ? `${type} ${thread.nominal_mm} ${letter}${thread.hand[0]}` : byThread,
    nut_type: type,
    nut_material: NUT_MATERIALS[type],
    lubrication: PLASTIC_LUBRICATION[type] ?? thread.lubrication,
    nut_length_mm: length,
    bearing_area_mm2:
      PRINTED_AREAS_MM2[`${type} ${size}`] ?? (length && bearingArea(threadOf(thread), length)),
  };
}
