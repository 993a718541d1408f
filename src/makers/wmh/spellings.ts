import { isSized, NUMBER, nuts, prefix, type Spelling, spelling, type Tokens } from "../spelling";

const isWmh = ({ family }: Tokens): boolean => family === "wmh" || family === "wmh-shaft";

export const SPELLINGS: readonly Spelling[] = [
  prefix(String.raw`WMH(?![ A-Z]{0,8}R ?\d)`, "wmh"),
  spelling("WMH|HERION", () => ({ namesMaker: true })),
  // The second half of "R16-5-1000 + R16-5T3-FSI" repeats the size.
  spelling(String.raw`R ?(\d{1,3}) ?[-X/] ?(\d{1,3})(?![\d.])`, ([nominal, lead], sofar) => {
    const size = { nominalMm: Number(nominal), leadMm: Number(lead) };
    if (isWmh(sofar)) return { family: "wmh-shaft", ...size, namesMaker: true };
    return !isSized(sofar) && !sofar.family && { family: "wmh-shaft", ...size };
  }),
  spelling(
    `L ?= ?(${NUMBER})(?: ?MM)?`,
    ([length], sofar) => isWmh(sofar) && { lengthMm: Number(length), isCut: true },
  ),
  nuts("FS[IRCH]|RSB|SSV", "wmh"),
  spelling(String.raw`([TKSBC]) ?(\d)(?!\d)`, ([kind, count], sofar) => {
    return isWmh(sofar) && !sofar.circuits && !sofar.nut && { circuits: `${kind}${count}` };
  }),
];
