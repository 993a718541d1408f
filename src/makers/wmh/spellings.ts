import {
  isSized,
  labelledLength,
  NUMBER,
  nuts,
  prefix,
  type Spelling,
  spelling,
  type Tokens,
} from "../spelling";

const isWmh = ({ family }: Tokens): boolean => family === "wmh" || family === "wmh-shaft";

export const SPELLINGS: readonly Spelling[] = [
  prefix(String.raw`WMH(?![ A-Z]{0,8}R ?\d)`, "wmh"),
  spelling("WMH|HERION", () => ({ namesMaker: true })),
  // The second half of "R16-5-1000 + R16-5T3-FSI" repeats the size.
  spelling(String.raw`R ?(\d{1,3}) ?[-X/] ?(\d{1,3})(?![\d.])`, ([nominal, lead], soFar) => {
    const size = { nominalMm: Number(nominal), leadMm: Number(lead) };
    if (isWmh(soFar)) return { family: "wmh-shaft", ...size, namesMaker: true };
    return !isSized(soFar) && !soFar.family && { family: "wmh-shaft", ...size };
  }),
  spelling(
    `L ?= ?(${NUMBER})(?: ?MM)?`,
    ([length], soFar) => isWmh(soFar) && { lengthMm: labelledLength(length!), isCut: true },
  ),
  nuts("FS[IRCH]|RSB|SSV", "wmh"),
  spelling(String.raw`([TKSBC]) ?(\d)(?!\d)`, ([kind, count], soFar) => {
    return isWmh(soFar) && !soFar.circuits && !soFar.nut && { circuits: `${kind}${count}` };
  }),
];
