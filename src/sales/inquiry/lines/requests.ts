import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { tidied } from "../words/asides";

/** What a customer says of the order as a whole, in their own words. */
export type Requests = Readonly<
  Partial<Record<"reference" | "deliveryWish" | "deliveryTerms" | "paymentTerms" | "discount", string>>
>;
type Topic = Exclude<keyof Requests, "reference">;

const REFERENCE_LABEL = String.raw`(?:^|[^\p{L}])${LETTER_WORDS.pattern("reference")}(?:[ .:#-]*${LETTER_WORDS.pattern("numberLabel", "reference")})*[ .:#-]*`;
const FROM_DIGIT = String.raw`\d[\p{L}\d]*(?:[._/-][\p{L}\d]+)*`;
const REFERENCE = new RegExp(String.raw`${REFERENCE_LABEL}((?:\p{L}{1,5}[/-]?)?${FROM_DIGIT})`, "iu");
/** As in `PO-ENQ 5512`. Only capitals tell such letters from words. */
const LETTERED_REFERENCE = new RegExp(
  String.raw`${REFERENCE_LABEL}((?:\p{L}{1,5}[ /-]){1,3}(?=\d\d)${FROM_DIGIT})`,
  "iu",
);
const DELIVERY_TERM = new RegExp(
  String.raw`(^|[^\p{L}])${LETTER_WORDS.pattern("deliveryTerms")}(?!\p{L})`,
  "iu",
);
const BEFORE_DATE = LETTER_WORDS.pattern("beforeDate");
const DATE = new RegExp(
  String.raw`(?:^|[ ,])(?:(?:${BEFORE_DATE} )?(?:${LETTER_WORDS.pattern("when")}(?!\p{L})|\d{1,2}[./]\d)|${BEFORE_DATE} \d{1,2}(?!\d))`,
  "iu",
);
const TERMS_LABEL = new RegExp(String.raw`^${LETTER_WORDS.pattern("termsLabel")}(?: ?:)? (?=\S)`, "iu");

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

/** "Delivery by week 4 DAP Leeds" is a wish and a term. Who agrees to the term must not promise the date with it. */
function partedDelivery(clause: string): Requests {
  const term = DELIVERY_TERM.exec(clause);
  if (!term) return { deliveryTerms: clause };
  const [start, end] = [term.index + term[1]!.length, term.index + term[0].length];
  const [head, dateAt] = [clause.slice(0, start), clause.slice(end).search(DATE)];
  if (dateAt < 0 && !DATE.test(head) && topicOf(head) !== "deliveryWish") return { deliveryTerms: clause };
  const termEnd = dateAt < 0 ? clause.length : end + dateAt;
  return {
    deliveryWish: tidied(head + clause.slice(termEnd)),
    deliveryTerms: tidied(clause.slice(start, termEnd)),
  };
}

/** The customer's terms as a quote prints them, after its own word for delivery or payment. */
export function withoutTermsLabel(terms: string): string {
  return terms.replace(TERMS_LABEL, "");
}

function referenceIn(line: string): string | undefined {
  const lettered = LETTERED_REFERENCE.exec(line)?.[1];
  const isInCapitals = lettered === lettered?.toUpperCase() && line !== line.toUpperCase();
  const [labelled = "", number] = REFERENCE.exec(line) ?? [];
  // The label is part of `RFQ-4471`.
  const joined = number && /[A-Z]{2,5}-$/.exec(labelled.slice(0, -number.length))?.[0];
  return (number && (joined || "") + number) ?? (isInCapitals ? lettered : undefined);
}

function requestsOf(clauses: readonly string[], prefix = ""): { requests: Requests; others: string[] } {
  const topics = clauses.map(topicOf);
  // The point after a day and month belongs to the date.
  const texts = clauses.map((clause) =>
    clause
      .trim()
      .replace(PLEASE, "")
      .replace(/([^\d.]|\d{3})[.!]$/, "$1"),
  );
  const requests = topics.flatMap((topic, at) =>
    Object.entries(
      topic === "deliveryTerms" ? partedDelivery(texts[at]!) : topic ? { [topic]: texts[at]! } : {},
    ),
  );
  return {
    requests: joinedRequests(requests.map(([topic, text]) => ({ [topic]: prefix + text }))),
    others: clauses.filter((_, at) => !topics[at]),
  };
}

export function sentencesOf(line: string): string[] {
  return line.replace(/([^A-Z][.!?]) (?=\p{Lu}\p{Ll}|Il |I )/gu, "$1\n").split("\n");
}

/** The requests in a line of the letter around the items, and the sentences that are none. */
export function requestsIn(line: string): { requests: Requests; rest: string } {
  const { requests, others } = requestsOf(sentencesOf(line).flatMap(clausesOf));
  const reference = referenceIn(line);
  return { requests: { ...requests, ...(reference && { reference }) }, rest: others.join(" ") };
}

/** The requests that follow an item in its line, as in `…, delivery in week 6`, and the line without them. */
export function requestsAfterItem(text: string, position?: string): { requests: Requests; rest: string } {
  const [item = "", ...clauses] = text.split(/[,;] /);
  const { requests, others } = requestsOf(clauses, position ? `Pos. ${position}: ` : `${item}: `);
  return { requests, rest: others.length === clauses.length ? text : [item, ...others].join(", ") };
}
