import { attempt, noData, ScrewSheetError } from "../../../errors";
import { shown } from "../../../format";
import { detailOf, isSame, kindOf, sizeOf } from "./agreement";
import { refuseBoundedLead } from "./bounds";
import { refuseChoices, refuseLengthChoice } from "./choices";
import { withNegationsApplied } from "./negation";
import { leadOf } from "./lead";
import { measuredNumbers, withMeasuresInferred } from "./measures";
import { type NutWords, nutWordsIn } from "./nut";
import { withNutLengthApart } from "../nut-length";
import { isRod, withFastenerThread } from "./rod";
import { scan } from "../tokens/scan";
import { aboutScrew, hasScrewNoun, isSizeInOtherScript, namesScrew, thingForScrew } from "./subject";
import { type Facts, has, isAside, type Kind, type Measure, type Token } from "../tokens/token";

/** What a line of a parts list says of its one screw, before any catalog is consulted. */
export interface Line extends Facts {
  readonly assumptions: readonly string[];
  readonly unread: readonly string[];
  readonly nut?: NutWords;
  /** Of the thread without the ends. */
  readonly threadLengthMm?: number;
  readonly doubts?: Doubts;
  /** It names a maker's series, such as `BSS2520`, and not a size alone. */
  readonly hasSeries?: boolean;
}

/** Why a line's length or class is left open. The screw is the same whichever holds. */
export interface Doubts {
  readonly length?: ScrewSheetError;
  readonly accuracy?: ScrewSheetError;
}

/** What the caller knows of a line. */
interface Context {
  /** The kind that the function takes, which then needs no noun. */
  readonly implied?: Kind;
  /** The user gave it as a screw, so a threaded rod is one, and so is a size among words of another script. */
  readonly isGivenAsScrew?: boolean;
}

function lengthIn({ facts, measure, value }: Token): number | undefined {
  return measure === "length" ? value : facts.lengthMm;
}

function valueOrDoubt<T>(read: () => T): [value: T | undefined, doubt: ScrewSheetError | undefined] {
  const result = attempt(read);
  return result instanceof ScrewSheetError ? [undefined, result] : [result as T, undefined];
}

/** Longer than any shop's title. Each token is compared with the others, so the time grows faster than the length. */
const LONGEST_LINE = 300;

/** A larger number in a name is an article number. */
const THICKEST_MM = 500;

/**
 * `undefined` where the line names no screw. It throws where the line is about something made for a screw, names
 * two, gives no size, or disagrees with itself.
 */
export function readLine(text: string, { implied, isGivenAsScrew = false }: Context): Line | undefined {
  if (text.length > LONGEST_LINE)
    throw noData(`${shown(text)} is too long for a name: a line may have ${LONGEST_LINE} characters.`);
  const assumptions: string[] = [];
  const written = withNegationsApplied(text, scan(text));
  const scanned = aboutScrew(withFastenerThread(written, isGivenAsScrew && written.some(isRod), assumptions));
  const isForeign = (token: Token): boolean => has(token, "unknown", "other", "accessory", "hint");
  if (!namesScrew(scanned) && (!implied || scanned.some(isForeign))) {
    if (!isGivenAsScrew || !isSizeInOtherScript(scanned)) return undefined;
    assumptions.push("a ball screw, by its size alone");
  }
  const thing = thingForScrew(scanned);
  if (thing)
    throw noData(`${shown(text)} is no screw, but something for one: ${thing.text.toLowerCase()}.`, {
      reason: "accessory",
    });

  refuseBoundedLead(text);
  const size = sizeOf(text, scanned);
  refuseChoices(text, scanned, size);
  const tokens = withNutLengthApart(withMeasuresInferred(scanned, size, assumptions), size.nominalMm);
  const inInches =
    size.inInches ??
    tokens.some(({ measure, unit }) => measure === "tpi" || (measure === "diameter" && unit === "inch"));
  const numbers = measuredNumbers(tokens, inInches);
  const diameters = numbers.diameter ?? [];
  const nominalMm = detailOf(text, [size.nominalMm, ...diameters], "diameters", (mm) => mm, " mm");
  const named = kindOf(text, tokens);
  const kind = named === "any" ? (implied ?? named) : (named ?? implied);
  const hand = detailOf(text, tokens, "hands", ({ facts }) => facts.hand);
  const [lengthMm, lengthDoubt] = valueOrDoubt(() => {
    refuseLengthChoice(text, tokens);
    return detailOf(text, tokens, "lengths", lengthIn);
  });
  const [accuracy, classDoubt] = valueOrDoubt(() =>
    detailOf(text, tokens, "classes", ({ facts }) => facts.accuracy),
  );
  const lengthOf = (wanted: Measure, plural: string): number | undefined =>
    numbers[wanted] && detailOf(text, numbers[wanted], plural, (mm) => mm || undefined, " mm");
  const counted = detailOf(text, tokens, "numbers of starts", ({ facts }) => facts.starts);
  const given = { kind, nominalMm, inInches, leadMm: size.leadMm, pitchMm: size.pitchMm, starts: counted };
  const { leadMm, pitchMm, starts } = leadOf(text, given, numbers, assumptions);
  if (nominalMm ? nominalMm > THICKEST_MM : !leadMm && !pitchMm) {
    if (!hasScrewNoun(scanned)) return undefined;
    throw noData(
      `${shown(text)} speaks of a screw, but we find no diameter or lead in it, as in SFU1605 or Tr8x2.`,
      { reason: "no size" },
    );
  }

  const isKnown = (value: number): boolean =>
    [nominalMm, leadMm, pitchMm].some((known) => known && isSame(value, known));
  const isUnread = (token: Token): boolean =>
    token.role === "number"
      ? isAside(token.measure) || (!token.measure && !isKnown(token.value!))
      : has(token, "unknown", "other", "accessory", "support");
  return {
    kind,
    nominalMm,
    inInches,
    leadMm,
    pitchMm,
    starts,
    hand,
    lengthMm,
    accuracy,
    assumptions,
    doubts: (lengthDoubt ?? classDoubt) && { length: lengthDoubt, accuracy: classDoubt },
    hasSeries: tokens.some(
      (token) => has(token, "name") || (has(token, "size") && /^[A-Z](?:[A-Z]|\d{4})/.test(token.text)),
    ),
    code: size.code,
    brand: tokens.find(({ facts }) => facts.brand)?.facts.brand,
    process: tokens.find(({ facts }) => facts.process)?.facts.process,
    nut: nutWordsIn(text, lengthOf("nutLength", "lengths of the nut")),
    threadLengthMm: lengthOf("threadLength", "lengths of the thread"),
    unread: tokens.filter(isUnread).map((token) => token.text),
  };
}
