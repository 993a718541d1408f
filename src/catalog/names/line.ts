import { noData } from "../../errors";
import { figure, shown } from "../../format";
import { MM_PER_INCH } from "../../input/units";
import { detailsOf, disagreement, isSame, kindOf, refuseChoices, sizeOf } from "./agreement";
import { SHORTEST_MM } from "./figures";
import { withLead } from "./lead";
import { scan } from "./scan";
import { aboutScrew, namesScrew, thingForScrew } from "./subject";
import type { Facts, Kind, Token } from "./token";

/** What a line of a parts list says of its one screw, before any catalog is consulted. */
export interface Line extends Facts {
  readonly assumptions: readonly string[];
  readonly unread: readonly string[];
}

/** Longer than any shop's title. Each piece is held against the others, so the time grows faster than the length. */
const LONGEST_LINE = 300;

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
    // In "4 mm lead, 200 lines" the figure counts what follows it.
    const isCount =
      !/name|size/.test(before?.role ?? "") &&
      /^[A-Z]{3,}$/.test(words[at + 1]?.role === "unknown" ? words[at + 1]!.text : "");
    if (value >= SHORTEST_MM)
      return unit || (followsSize && !isCount) ? { ...token, measure: "length" } : token;
    const precedesLead = followsSize && /lead|step|pitch/.test(words[at + 1]?.measure ?? "");
    if (hasDiameter || !(unit || precedesLead) || value < 6) return token;
    hasDiameter = true;
    assumptions.push(`${figure(value)} mm read as the diameter`);
    return { ...token, measure: "diameter" };
  });
}

/**
 * `undefined` where the line names no screw. It throws where the line is about something made for a screw, names
 * two, or disagrees with itself. `implied` is the kind that the function takes, which then needs no noun.
 */
export function readLine(text: string, implied?: Kind): Line | undefined {
  if (text.length > LONGEST_LINE)
    throw noData(`${shown(text)} is too long for a name: a line may have ${LONGEST_LINE} characters.`);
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
