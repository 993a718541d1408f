import { askTerms, LANGUAGES, orderField, type PriceList } from "../../../core";
import { attempt } from "../../../errors";
import { normalize } from "../../../text/normalize";
import type { Configuration } from "../../order/configure";
import { type Proposal, unmetWishes } from "./proposal";
import { BEYOND_CODES } from "../words/wishes";
import { NUT, significantWords, workIn } from "../words/work";

const WORD = /[\p{L}\d]+/gu;

/** In each clause, the customer's words from the first that we do not know to the last. */
function phrasesAround(unknown: readonly string[], text: string): string[] {
  return text.split(/[,;] |[()]/).flatMap((clause) => {
    const all = [...clause.matchAll(WORD)];
    const found = all.filter(([word]) => unknown.includes(normalize(word)));
    const last = found.at(-1);
    if (!last) return [];
    // A number says little without the word before it.
    const first = (/^\d/.test(found[0]![0]) && all[all.indexOf(found[0]!) - 1]) || found[0]!;
    return `“${clause.slice(first.index, last.index + last[0].length)}”`;
  });
}

/** All that may be said of a code without adding to it: its description in each language, and the words of its rows. */
export function pricedText(code: string, list: PriceList | undefined): string {
  const described = LANGUAGES.map((language) => attempt(() => orderField(code, "description", language)));
  const rows =
    list &&
    attempt(() => askTerms(code, 1, list, (terms) => terms.flatMap(({ tier }) => tier.row.words).join("; ")));
  return [code, ...described, rows].filter((text) => typeof text === "string").join("; ");
}

/** What a line asks of its screw or nut beyond the order code: a noun for what we know, and else the line's own words. */
export function unpricedWishes(
  text: string,
  proposal: Proposal,
  configuration: Configuration,
  list: PriceList | undefined,
): string[] {
  const unmet = unmetWishes(proposal, configuration);
  if (proposal.unread.length === 0) return unmet;
  const priced = normalize(pricedText(String(configuration.code), list));
  const [asked, covered] = [workIn(text), workIn(priced).nouns];
  const unread = proposal.unread.filter((word) => !(word in BEYOND_CODES)).join(" ");
  const [left, said]: string[][] = [asked.rest, priced].map((words) => words.match(WORD) ?? []);
  // A number that goes with known work, as in "certificate 3.1", is part of that wish.
  const nouns = asked.nouns.filter((noun) => noun !== NUT && !covered.includes(noun));
  const unknown = (normalize(unread).match(WORD) ?? []).filter(
    (word) =>
      left!.includes(word) &&
      !said!.includes(word) &&
      !nouns.some((noun) => noun.split(" ").includes(word)) &&
      (significantWords(word).length > 0 || (nouns.length === 0 && /\d/.test(word))),
  );
  return [...new Set([...unmet, ...nouns, ...phrasesAround(unknown, text)])];
}
