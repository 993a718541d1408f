import { BoundedCache } from "../../cache";
import { attempt, noData, orThrow, ScrewSheetError } from "../../errors";
import { shown } from "../../format";
import { MAKERS } from "../../makers";
import type { Designation, Scope } from "../../makers/spelling";
import { plainText } from "../../text/normalize";
import { parseDesignation } from "./designation";
import { matchParts, withOwner, wrongFamily } from "../match";
import { type Hand, type Mechanism, mechanismOf, type Part } from "../part";
import { ANY_SCOPE, BALL_SCOPE, familiesOf, TRAP_SCOPE } from "../scopes";
import { MOST_NAMES, spend } from "./allowance";
import { SHORTEST_MM } from "./tokens/numbers";
import { type Doubts, type Line, readLine } from "./line";
import type { NutWords } from "./line/nut";
import { absenceText, isSlip, isTradeSize, sizeInWords } from "./size-only";
import { designationOf, mechanismIn } from "./wanted";

/** What a name, an order code or a line of a parts list says of its one screw. */
export interface ScrewName {
  /** The catalog rows or computed threads that fit. None where the text gives only a size, or a part of one. */
  readonly parts: readonly Part[];
  /** Set where there are no `parts`: why, and what would help. */
  readonly whyNoPart?: () => string;
  /** The part, or the size in words, such as `ball screw 25x20`. It is accepted back. */
  readonly name: string;
  readonly mechanism?: Mechanism;
  readonly nominalMm?: number;
  readonly leadMm?: number;
  readonly hand: Hand;
  readonly lengthMm?: number;
  readonly threadLengthMm?: number;
  readonly accuracy?: string;
  /** What we supplied where the text is silent. */
  readonly assumptions: readonly string[];
  /** Those of the `assumptions` that decide which screw is meant. The others are about its ratings. */
  readonly sizeAssumptions: readonly string[];
  /** The words and numbers that were passed over, in capitals. */
  readonly unread: readonly string[];
  /** Set where the text is a line of words, and not a designation alone. */
  readonly nut?: NutWords;
  /** Set where the line leaves its length or class open, as by giving two. */
  readonly doubts?: Doubts;
  /** It has no `parts`, and gives a size without any maker's series. */
  readonly isSizeAlone?: boolean;
}

const LONGEST_CODE = 80;

const NO_LINE = { assumptions: [], unread: [] };

function nameOfParts(spelled: string, found: readonly Part[], line: Line): ScrewName {
  const { lengthMm, accuracy, unread } = line;
  const assumed = (part: Part): readonly string[] =>
    part.assumed ? [...line.assumptions, String(part.assumed)] : line.assumptions;
  const parts =
    line.assumptions.length === 0
      ? found
      : found.map((part) => ({ ...part, assumed: assumed(part).join("; ") }));
  const first = found[0]!;
  const mechanism = mechanismOf(first);
  return {
    parts,
    name: found.length === 1 ? first.part : spelled,
    mechanism: found.every((part) => mechanismOf(part) === mechanism) ? mechanism : undefined,
    nominalMm: first.nominal_mm,
    leadMm: first.lead_mm,
    hand: first.hand,
    lengthMm,
    accuracy,
    assumptions: assumed(first),
    // Of a Tr thread only the pitch is ever assumed.
    sizeAssumptions: first.family === "trap" ? assumed(first) : line.assumptions,
    unread,
    nut: line.nut,
    threadLengthMm: line.threadLengthMm,
    doubts: line.doubts,
  };
}

function nameOfLine(text: string, line: Line, scope: Scope, missed?: ScrewSheetError): ScrewName {
  const mechanism = mechanismIn(line);
  if (mechanism && !familiesOf(mechanism).some((family) => scope.families.includes(family)))
    throw wrongFamily(text, mechanism, scope);
  const wanted = designationOf(line);
  const found = wanted && (missed ?? attempt(() => matchParts(text, wanted, scope)));
  if (Array.isArray(found)) return nameOfParts(line.code ?? text, found, line);
  if (found && (found.code !== "#N/A" || isSlip(wanted))) throw found;
  const { nominalMm, leadMm, hand = "RH", lengthMm, accuracy, assumptions, unread } = line;
  let why = found?.message;
  const whyNoPart = (): string => (why ??= absenceText(text, line));
  const name = sizeInWords(line);
  return {
    parts: [],
    whyNoPart,
    name,
    mechanism,
    nominalMm,
    leadMm,
    hand,
    lengthMm,
    accuracy,
    assumptions,
    sizeAssumptions: assumptions,
    unread,
    nut: line.nut,
    threadLengthMm: line.threadLengthMm,
    doubts: line.doubts,
    isSizeAlone: !line.hasSeries,
  };
}

/** The tokens after the size are only known with the family, which a scope of one family supplies. */
function wholeDesignation(text: string, { families }: Scope): Designation | undefined {
  return (
    parseDesignation(text) ?? (families.length === 1 ? parseDesignation(`${families[0]} ${text}`) : undefined)
  );
}

/** "1204/1605" is two trade sizes, the 8 of "T8x2-8" may be a lead, and the 5 of "Tr8x1_5" is no length. The reader of lines decides. */
function mayOfferChoice(text: string, { leadMm = Infinity, lengthMm = Infinity }: Designation): boolean {
  const isSecondLead = lengthMm < SHORTEST_MM / 2 && lengthMm > leadMm && lengthMm % leadMm === 0;
  return (
    (isSecondLead && /\d-\d+$/.test(text)) || /^\d{4} ?[-/] ?\d{4}$/.test(text) || /x1_5(?!\d)/i.test(text)
  );
}

function lacksSize(result: unknown): boolean {
  return result instanceof ScrewSheetError && result.reason === "no size";
}

function resolve(text: string, scope: Scope): ScrewName | null {
  const parsed = wholeDesignation(text, scope);
  const whole = parsed && !mayOfferChoice(text, parsed) ? parsed : undefined;
  const found = whole && attempt(() => matchParts(text, withOwner(whole), scope));
  if (Array.isArray(found))
    return nameOfParts(plainText(text), found, {
      ...NO_LINE,
      lengthMm: whole!.lengthMm,
      accuracy: whole!.accuracy,
    });
  if (found && (found.code !== "#N/A" || ((whole!.family || scope !== TRAP_SCOPE) && isSlip(whole!))))
    throw found;
  const isBall = scope === BALL_SCOPE || isTradeSize(text);
  const implied = isBall ? "ball" : scope === TRAP_SCOPE ? "trap" : undefined;
  const line = attempt(() => readLine(text, { implied }));
  if (line && !lacksSize(line))
    return nameOfLine(text, orThrow(line), scope, whole?.model ? found : undefined);
  if (found) throw found;
  const maker = MAKERS.find(({ partNumber }) => partNumber?.test(text));
  if (!maker && line) throw line;
  if (!maker) return null;
  throw noData(
    `${shown(text)} has a part number that our edition of ${maker.name} (${maker.edition}) lacks. Give the nut and size, as in ${maker.lines[0]!.example}.`,
  );
}

type Reading = ScrewName | ScrewSheetError | null;

const caches = new Map<Scope, BoundedCache<string, Reading>>();

function cached(text: string, scope: Scope, key: string, read: () => ScrewName | null): Reading {
  spend("names", text, 1);
  if (text.length > LONGEST_CODE || !wholeDesignation(text, scope)) spend("characters", text, text.length);
  if (!caches.has(scope)) caches.set(scope, new BoundedCache(MOST_NAMES));
  return caches.get(scope)!.get(key, () => attempt(read));
}

/** What a line that may be about anything says of a screw, or why it cannot be read. `null` where it names none. */
export function readingOf(text: string, scope: Scope = ANY_SCOPE): Reading {
  return cached(text, scope, text, () => resolve(text, scope));
}

/**
 * The screw of a line that is to be ordered or priced. `undefined` where the text names none with a size. Throws where
 * it names two, is a slip, or disagrees with itself in any detail.
 */
export function findName(text: string, scope: Scope = ANY_SCOPE): ScrewName | undefined {
  const reading = readingOf(text, scope);
  if (!reading || lacksSize(reading)) return undefined;
  const name = orThrow(reading);
  const doubt = name.doubts?.length ?? name.doubts?.accuracy;
  if (doubt) throw doubt;
  return name;
}

/** Like `readingOf`, for a text that the user gave as a screw. A plain threaded rod is one then. */
export function readingAsScrew(text: string, scope: Scope = ANY_SCOPE): Reading {
  const reading = readingOf(text, scope);
  if (reading && !lacksSize(reading)) return reading;
  const asScrew = cached(text, scope, `\0${text}`, () => {
    const line = readLine(text, { isGivenAsScrew: true });
    return line && (line.kind !== "vee" || scope === ANY_SCOPE) ? nameOfLine(text, line, scope) : null;
  });
  return asScrew ?? reading;
}

/** The one screw in a text. */
export function readName(text: string, scope: Scope = ANY_SCOPE): ScrewName {
  const name = orThrow(readingAsScrew(text, scope));
  if (name) return name;
  throw noData(
    `${shown(text)} is not the name of ${scope.noun}, such as ${scope.example}: we find no screw with a size in it.`,
  );
}
