import { leadingNumber } from "../../../input/number-text";
import { MM_PER_INCH } from "../../../input/units";
import { INCH_THREAD, inchThread } from "../../../makers/inch-thread";
import { countWord, screwWord } from "./capitals";
import { DECIMAL, FRACTION, SHORTEST_MM } from "./numbers";
import { type Facts, type Kind, type Meaning, type Rule, rule } from "./token";

const DIAMETERS = "0?[468]|10|12|14|15|16|18|20|25|28|32|36|40|45|50|63|80|100";
const LEADS = String.raw`0[124568]|10|12|15|16|20|25|30|32|40|50|0?2\.5`;

/** A diameter and then a lead in two digits, as the trade and most Asian makers write a ball screw's size. */
const PACKED = String.raw`0?(${DIAMETERS})(${LEADS})(?![\d.]\d|\d)`;

/** The nut's circuits and the like, which follow a size and are no length. */
const TRAILER = String.raw`(?:(?![LXC]|R?H|MM)[A-Z]{1,3}(?![A-Z]))?(?:-?T?\d(?:\.\d)?(?!\d| ?(?:M|FT|"|IN)))?`;

/** Ball screw series of THK, TBI and its copies, Misumi, NSK, Kuroda and KSS. */
const BALL_SERIES =
  /^(?:B[NTL]K|BN[TF]N?|BIF|M[TBD][FK]|WTF|(?!DFR|SFP)[SD]F[A-Z]{1,3}|SC[IR]|RM|BS[SXHB][A-Z]{0,3}|[PFU]SS|RN[CFS][TB]L?|FS[IK][NC])$/;

/** After a size, a third number that is no length. */
const THIRD = String.raw`(?:X(\d\d?)(?![\d.]))?`;

/** The second number is the length in "T8x300", and the pitch in "T8x2x8" or "T8x2x4", so these give no lead. */
function sizeFacts([first, second, third = "0"]: (string | undefined)[]): Facts {
  const [nominalMm, mm, last] = [first, second, third].map(Number) as [number, number, number];
  if (mm >= SHORTEST_MM && mm > 4 * nominalMm) return { nominalMm, lengthMm: mm };
  if (last >= SHORTEST_MM) return { nominalMm, leadMm: mm, lengthMm: last };
  return mm > last ? { nominalMm, leadMm: mm } : { nominalMm };
}

function named(kind: Kind): Rule[1] {
  return ([diameter, lead]) => ({
    role: "name",
    facts: { kind, nominalMm: Number(diameter), leadMm: Number(lead) || undefined },
  });
}

function packed([series, diameter, lead]: string[]): Meaning | false {
  const facts = { kind: "ball", nominalMm: Number(diameter), leadMm: Number(lead) } as const;
  if (!facts.leadMm || facts.leadMm > 4 * facts.nominalMm) return false;
  if (series) return { role: BALL_SERIES.test(series) ? "name" : "size", facts };
  return { role: "size", facts: { code: diameter! + lead, ...facts }, value: Number(diameter! + lead) };
}

/** Other brands' names, which give a size and no more. A catalog maker's own spelling is tried before them. */
export const NAME_RULES: readonly Rule[] = [
  rule(
    String.raw`(?:DST?|DRYSPIN)(?:[ -][A-Z]{2,4}){0,3}[ -]?(${DECIMAL}) ?X ?(${DECIMAL})`,
    named("polymer"),
  ),
  rule(String.raw`PTGSG(?:-MK)?-(\d\d?)X(${DECIMAL})(?:P\d)?(?:-01)?`, named("trap")),
  rule(String.raw`MTS[A-Z]{1,4}(\d\d)(?!\d)`, named("trap")),
  rule(String.raw`\d?R(\d\d?)-(${DECIMAL})[A-Z]\d(?:-?[A-Z]{3,7})?`, named("ball")),
  rule(String.raw`W(\d\d)\d\d[A-Z]{0,3}-[\dA-Z]+-C\d[ZTSN](${DECIMAL})`, named("ball")),
  rule(String.raw`(\d\d?)X(${DECIMAL})R ?X ?[\d.]+(?:-\d)?`, named("ball")),
  rule(
    String.raw`([A-Z]{2,5})[ -]?(\d{2,3}?)(\d\d|\d\.\d)(?!\.?\d)${TRAILER}`,
    (groups) => BALL_SERIES.test(groups[0]!) && packed(groups),
  ),
];

/** "T8" is a printer's screw, but also a Torx bit, a tube and a belt, so it needs more words to be a name. */
export const THREAD_RULE = rule(
  String.raw`T(R)?[ .-]?((?:[1-9]\d|[3-9])(?!\.?\d)|1[0-6]0)(?:(?: ?MM)?(?: ?X ?|-)(${DECIMAL})(?![\d.]| ?(?:${countWord("counted")}|"|CM))(?: ?MM)?${THIRD})?(?![\dA-KM-OQ-WYZ])`,
  ([isTr, ...size]) => ({ role: isTr ? "name" : "size", facts: { kind: "trap", ...sizeFacts(size) } }),
);

/** Sizes that name a screw only where the line speaks of one. */
export const SIZE_RULES: readonly Rule[] = [
  rule(String.raw`(${FRACTION}|[0-3]?\.\d{1,4})"? ?X ?(0?\.\d{1,4})(?!\d| ?MM)"?`, (inches) => {
    const [nominalMm, leadMm] = inches.map((text) => leadingNumber(text)!.value * MM_PER_INCH);
    return { role: "size", facts: { nominalMm, leadMm, inInches: true } };
  }),
  rule(
    String.raw`${INCH_THREAD}(?![\d/]|\.\d|[ -]?(?:"|''?|IN\b|INCH|MM|${countWord("foot")}|START))(?: ?TPI)?(?:[ -][2-5][GC]\b)?`,
    (groups) => {
      const size = inchThread(groups);
      return (
        size.nominalMm <= 127 &&
        size.pitchMm < size.nominalMm &&
        size.nominalMm <= 24 * size.pitchMm && { role: "size", facts: { ...size, inInches: true } }
      );
    },
  ),
  rule(String.raw`([A-Z]{2,5}|G)${PACKED}${TRAILER}`, packed),
  // Letters after four digits make a bearing's name, as in 3205ZZ.
  rule(
    String.raw`-?()${PACKED}(?! ?(?:MM|${screwWord("lengthAfterDigits")})|(?![XLC]\d)[A-Z])(?:-\d(?![\dA-Z.]))?`,
    packed,
  ),
  rule(String.raw`(\d\d)[-/](0?[2-8]|2\.5|10)(?![\dA-Z.])`, (size) => {
    return Number(size[1]) < Number(size[0]) && { role: "size", facts: sizeFacts(size) };
  }),
  rule(
    String.raw`(M|Ø ?|D)?(${DECIMAL})(?: ?MM)? ?X ?(${DECIMAL})(?!\.?\d| ?(?:CM|M\b|"|IN\b))(?: ?MM)?${THIRD}`,
    ([prefix, ...size]) => {
      const [diameter, second] = [Number(size[0]), Number(size[1])];
      // M8x1.25 is a thread that may drive an axis, and M8x20 a bolt.
      if (prefix === "M" && second > diameter / 4) return { role: "other" };
      const facts = { ...sizeFacts(size), kind: prefix === "M" ? "vee" : undefined } as const;
      return diameter >= (prefix === "M" ? 1 : 3) && diameter <= 80 && { role: "size", facts };
    },
  ),
];
