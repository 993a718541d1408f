import { noData } from "../../errors";
import { figure, shown } from "../../format";
import { MM_PER_INCH } from "../../input/units";
import { parseDesignation } from "../designation";
import { SHORTEST_MM } from "./figures";
import { disagreement, isSame, withLead } from "./lead";
import { scan } from "./scan";
import { aboutScrew, namesScrew, thingForScrew } from "./subject";
import type { Facts, Kind, Token } from "./token";

/** What a line of a parts list says of its one screw, before any catalog is consulted. */
export interface Line extends Facts {
  readonly assumptions: readonly string[];
  readonly unread: readonly string[];
}

/** Where words name two kinds, the earlier one here covers the later: a printer's Tr screw is often called Acme. */
const SLIDING_KINDS: readonly Kind[] = ["stub", "acme", "trap", "vee"];

const DETAILS = {
  hand: "hands",
  lengthMm: "lengths",
  accuracy: "classes",
  starts: "numbers of starts",
} as const;

function twoScrews(text: string, first: Token, second: Token): Error {
  return noData(`${shown(text)} names more than one screw: ${first.text} and ${second.text}. Keep one.`);
}

function kindOf(text: string, tokens: readonly Token[]): Kind | undefined {
  const kinds = tokens.flatMap(({ facts }) => facts?.kind ?? []);
  const [kind, other] = new Set(
    kinds
      .filter((each) => each !== "any")
      .map((each) =>
        SLIDING_KINDS.includes(each) ? SLIDING_KINDS.find((first) => kinds.includes(first)) : each,
      ),
  );
  if (other) throw disagreement(text, "two kinds of screw");
  return kind ?? kinds[0];
}

/** `SFU1605` and `SFU1605-4` are one screw, and `SFU1605` and `SFS1605` two. */
function areAlike(code: string, other: string): boolean {
  const [first, second] = [code, other].map((text) => parseDesignation(text) ?? {}) as Record<
    string,
    unknown
  >[];
  return Object.entries(first!).every(([key, value]) => (second![key] ?? value) === value);
}

/** The one size that all of the line's names and sizes agree on. */
function sizeOf(text: string, tokens: readonly Token[]): Facts {
  const sizes = tokens.filter(({ role }) => role === "name" || role === "size");
  return sizes.reduce<Facts>((sofar, token) => {
    const { nominalMm, leadMm, pitchMm, inInches, code } = token.facts!;
    const size = { nominalMm, leadMm, pitchMm, inInches, code };
    const isOther =
      (["nominalMm", "leadMm", "pitchMm"] as const).some((key) => !isSame(size[key], sofar[key])) ||
      (code && sofar.code && !areAlike(code, sofar.code));
    if (isOther) throw twoScrews(text, sizes[0]!, token);
    return { ...Object.fromEntries(Object.entries(size).filter(([, value]) => value)), ...sofar };
  }, {});
}

/** Gives a measure to the figures that have no label, where their size or place leaves no doubt. */
function withFiguresTold(tokens: readonly Token[], size: Facts, assumptions: string[]): Token[] {
  let hasDiameter = size.nominalMm !== undefined || tokens.some(({ measure }) => measure === "diameter");
  const words = tokens.filter(({ role }) => role !== "filler" && role !== "comma");
  return words.map((token, at) => {
    const { role, measure, value = 0, unit } = token;
    if (role !== "figure" || measure) return token;
    const before = words[at - 1];
    const followsSize =
      /name|size|noun|detail|pitch|lead|step/.test(before?.measure ?? before?.role ?? "") && !size.inInches;
    if (value >= SHORTEST_MM) return unit || followsSize ? { ...token, measure: "length" } : token;
    const precedesLead = followsSize && /lead|step|pitch/.test(words[at + 1]?.measure ?? "");
    if (hasDiameter || !(unit || precedesLead) || value < 6) return token;
    hasDiameter = true;
    assumptions.push(`${figure(value)} mm read as the diameter`);
    return { ...token, measure: "diameter" };
  });
}

/** "Lead 2/4/8 mm" and "SFU1605/10" offer a choice. */
function refuseChoices(text: string, tokens: readonly Token[], isKnown: (value: number) => boolean): void {
  const givesLead = (token: Token | undefined): boolean =>
    token !== undefined && (/lead|step|pitch/.test(token.measure ?? "") || token.facts?.leadMm !== undefined);
  tokens.forEach((token, at) => {
    const { role, measure, value = 0, unit } = token;
    if (role !== "figure" || measure || value >= SHORTEST_MM || isKnown(value)) return;
    for (const side of [-1, 1]) {
      const [next, beyond] = [tokens[at + side], tokens[at + 2 * side]];
      if (next?.role === "or" && givesLead(beyond)) throw twoScrews(text, beyond!, token);
      if (unit && next?.role === "figure" && givesLead(next)) throw twoScrews(text, next, token);
    }
  });
}

function detailsOf(text: string, tokens: readonly Token[]): Facts {
  const all = tokens.map(({ facts, measure, value }): Facts =>
    measure === "length" ? { lengthMm: value } : (facts ?? {}),
  );
  const entries = (Object.keys(DETAILS) as (keyof typeof DETAILS)[]).map((key) => {
    const values = all.flatMap((facts) => facts[key] ?? []);
    const [first] = values.some(Number.isFinite) ? values.filter(Number.isFinite) : values;
    const other = values.find((value) =>
      typeof value === "number" ? value !== Infinity && !isSame(value, first as number) : value !== first,
    );
    if (other !== undefined) throw disagreement(text, `two ${DETAILS[key]}, ${first} and ${other}`);
    return [key, first];
  });
  return {
    ...Object.fromEntries(entries),
    brand: all.find(({ brand }) => brand)?.brand,
    process: all.find(({ process }) => process)?.process,
  } as Facts;
}

/**
 * `undefined` where the line names no screw. It throws where the line is about something made for a screw, names
 * two, or disagrees with itself. `implied` is the kind that the function takes, which then needs no noun.
 */
export function readLine(text: string, implied?: Kind): Line | undefined {
  const scanned = aboutScrew(scan(text));
  const isPlain = scanned.every(({ role }) => !/unknown|other|accessory|hint/.test(role));
  if (!namesScrew(scanned) && !(implied && isPlain)) return undefined;
  const thing = thingForScrew(scanned);
  if (thing) throw noData(`${shown(text)} is no screw, but something for one: ${thing.text.toLowerCase()}.`);

  const assumptions: string[] = [];
  const size = sizeOf(text, scanned);
  const tokens = withFiguresTold(scanned, size, assumptions);
  const diameters = tokens.filter(({ measure }) => measure === "diameter");
  const inInches =
    size.inInches ??
    tokens.some(({ measure, unit }) => measure === "tpi" || (measure === "diameter" && unit === "inch"));
  const inMm = ({ value, unit }: Token): number =>
    value! * (!unit && value! <= 2 && inInches ? MM_PER_INCH : 1);
  const nominalMm = size.nominalMm ?? diameters.map(inMm)[0];
  const otherDiameter = diameters.map(inMm).find((value) => !isSame(value, nominalMm));
  if (otherDiameter)
    throw disagreement(text, `two diameters, ${figure(nominalMm!)} and ${figure(otherDiameter)} mm`);

  const figures = tokens.flatMap((token) =>
    token.measure
      ? [{ measure: token.measure, value: token.measure === "tpi" ? token.value! : inMm(token) }]
      : [],
  );
  const kind = kindOf(text, tokens);
  const given = {
    ...size,
    ...detailsOf(text, tokens),
    nominalMm,
    inInches,
    kind: kind === "any" ? (implied ?? kind) : (kind ?? implied),
  };
  const facts = withLead(text, given, figures, assumptions);
  if (!facts.nominalMm && !facts.leadMm && !facts.pitchMm) return undefined;

  const isKnown = (value: number): boolean =>
    [facts.nominalMm, facts.leadMm, facts.pitchMm].some((known) => known && isSame(value, known));
  refuseChoices(text, tokens, isKnown);
  const isUnread = ({ role, measure, value }: Token): boolean =>
    role === "figure"
      ? measure === "aside" || (!measure && !isKnown(value!))
      : /unknown|other|accessory|support/.test(role);
  return { ...facts, assumptions, unread: tokens.filter(isUnread).map((token) => token.text) };
}
