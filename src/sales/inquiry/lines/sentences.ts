import type { PriceList } from "../../../core";
import { LETTER_WORDS } from "../../../text/letters";
import { normalize } from "../../../text/normalize";
import { chargeItems, chargesIn, meaningOf } from "../read-meaning";
import { tidied } from "../words/asides";
import { screwIn } from "../words/screw-words";
import { isGoods, workIn } from "../words/work";
import { countedLine, isCounted } from "./counting";
import { requestsIn, sentencesOf } from "./requests";
import type { InquiryLine } from "./splitting";

// The items that the letter asks for in whole sentences.

const WANTING = LETTER_WORDS.anywhere("needed", "wanting");
const CLOSING = new RegExp(`(?:,? ${LETTER_WORDS.pattern("toQuote", "please")})* ?[.!?]*$`, "iu");

function isProse(line: InquiryLine): boolean {
  return !isCounted(line) && !line.isFrame;
}

/** "Please include carriage." or "We need a certificate." gets a line of its own. */
export function chargesApart(line: InquiryLine, list: PriceList | undefined): InquiryLine[] {
  const sentences = isProse(line) ? sentencesOf(line.text) : [];
  const isCharge = (text: string): boolean =>
    (chargesIn(text).length > 0 || (!!list && chargeItems(text, list).length > 0)) &&
    Object.keys(requestsIn(text).requests).length === 0 &&
    !screwIn(text);
  if (!sentences.some(isCharge)) return [line];
  const rest = sentences.filter((each) => !isCharge(each)).join(" ");
  return [
    ...(rest ? [{ ...line, text: rest, written: rest }] : []),
    ...sentences.filter(isCharge).map((text) => ({ ...line, text, written: text, isCharge: true })),
  ];
}

/** "We also need 5 nuts SFU1605." is a line from its quantity on. */
export function fromItsQuantity(line: InquiryLine, list: PriceList | undefined): InquiryLine {
  const words = isProse(line) && !line.isCharge ? line.text.split(" ") : [];
  for (let at = 1; at < words.length && !/\d/.test(words[at - 1]!); at++) {
    if (!WANTING.test(normalize(words.slice(0, at).join(" ")))) continue;
    const { bareNumber, quantity = bareNumber, ...counted } = countedLine(words.slice(at).join(" "));
    const text = tidied(counted.text.replace(CLOSING, ""));
    if ((quantity ?? counted.doubt) === undefined || !/\d/.test(text)) continue;
    if (screwIn(text) ?? meaningOf(text, list).item ?? workIn(text).nouns.some(isGoods))
      return { ...line, ...counted, quantity, text };
  }
  return line;
}
