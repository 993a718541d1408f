import { LETTER_WORDS } from "../../text/letters";
import { normalize } from "../../text/normalize";

/** What a customer says of the order as a whole, in their own words. */
export type Requests = Readonly<
  Partial<Record<"reference" | "deliveryWish" | "deliveryTerms" | "paymentTerms" | "discount", string>>
>;
type Topic = Exclude<keyof Requests, "reference">;

const REFERENCE = new RegExp(
  String.raw`(?:^|[^\p{L}])${LETTER_WORDS.pattern("reference")}(?:[ .:#-]*${LETTER_WORDS.pattern("numberLabel", "reference")})*[ .:#-]*((?:\p{L}{1,5}[/-]?)?\d[\p{L}\d]*(?:[._/-][\p{L}\d]+)*)`,
  "iu",
);

const PLEASE = new RegExp(`^${LETTER_WORDS.pattern("please")},? `, "iu");

function topicOf(clause: string): Topic | undefined {
  const text = normalize(clause);
  const [topic] = LETTER_WORDS.meaningsIn(text, ["paymentTerms", "discount", "deliveryTerms"]);
  if (topic) return topic as Topic;
  const isDated = /\d/.test(text) || LETTER_WORDS.anywhere("when").test(text);
  const isAboutDelivery =
    LETTER_WORDS.anywhere("deliveryWish").test(text) ||
    (LETTER_WORDS.anywhere("needed").test(text) && LETTER_WORDS.anywhere("when").test(text));
  return isDated && isAboutDelivery ? "deliveryWish" : undefined;
}

/** A sentence on one topic stays whole. One on several is parted at its commas. */
function clausesOf(sentence: string): string[] {
  const clauses = sentence.split(/[,;] /);
  return new Set(clauses.flatMap((clause) => topicOf(clause) ?? [])).size > 1 ? clauses : [sentence];
}

/** Several wishes on one topic are kept in their order. */
export function joinedRequests(all: readonly Requests[]): Requests {
  const joined: Record<string, string> = {};
  for (const [topic, text] of all.flatMap((requests) => Object.entries(requests))) {
    if (!joined[topic]) joined[topic] = text;
    else if (topic !== "reference" && !joined[topic].includes(text)) joined[topic] += `; ${text}`;
  }
  return joined;
}

function requestsOf(clauses: readonly string[], prefix = ""): { requests: Requests; others: string[] } {
  const topics = clauses.map(topicOf);
  // The point after a day and month belongs to the date.
  const texts = clauses.map(
    (clause) =>
      prefix +
      clause
        .trim()
        .replace(PLEASE, "")
        .replace(/([^\d.]|\d{3})[.!]$/, "$1"),
  );
  return {
    requests: joinedRequests(topics.map((topic, at) => (topic ? { [topic]: texts[at] } : {}))),
    others: clauses.filter((_, at) => !topics[at]),
  };
}

/** The requests in a line of the letter around the items, and the sentences that are none. */
export function requestsIn(line: string): { requests: Requests; rest: string } {
  const sentences = line.replace(/([^A-Z][.!?]) (?=\p{Lu}\p{Ll}|Il |I )/gu, "$1\n").split("\n");
  const { requests, others } = requestsOf(sentences.flatMap(clausesOf));
  const reference = REFERENCE.exec(line)?.[1];
  return { requests: { ...requests, ...(reference && { reference }) }, rest: others.join(" ") };
}

/** The requests that follow an item in its line, as in `…, delivery in week 6`, and the line without them. */
export function requestsAfterItem(text: string, position?: string): { requests: Requests; rest: string } {
  const [item = "", ...clauses] = text.split(/[,;] /);
  const { requests, others } = requestsOf(clauses, position ? `Pos. ${position}: ` : `${item}: `);
  return { requests, rest: others.length === clauses.length ? text : [item, ...others].join(", ") };
}
