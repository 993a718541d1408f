import { type ReactElement, useMemo, useRef, useState } from "react";
import type { Part } from "../../src/catalog/part";
import { words } from "../../src/format";
import { usePane } from "../pane";
import type { QuoteLine } from "../sheets/quote/quote";
import { useTask, type Work } from "../ui/task";
import type { Destination } from "./destination/Destination";
import {
  carriedText,
  type HeadTexts,
  latestTerms,
  readHeadForm,
  sellerFields,
  usualTexts,
} from "./destination/head-form";
import { EMPTY_ENTRY, type Entry, readInquiry } from "../../src/sales/inquiry/entries";
import type { Confirmed } from "../../src/sales/inquiry/meaning";
import { joinedRequests } from "../../src/sales/inquiry/lines/requests";
import { guessLanguage } from "../../src/sales/inquiry/lines/language";
import { entriesOfParts, type PartsList } from "../../src/sales/inquiry/parts-list";
import { splitInquiry } from "../../src/sales/inquiry/lines/splitting";
import type { PriceList } from "../../src/sales/quote/list/price-list";
import { PastePage } from "./inquiry/PastePage";
import { ReviewPage } from "./inquiry/ReviewPage";
import { PartPage } from "./part/PartPage";
import { QuotePage } from "./overview/QuotePage";
import { confirmedItems } from "./stored/confirmed-items";
import { usableList } from "./stored/prices";
import { WithColumnsPage } from "./prices/ColumnsPage";
import { useStored } from "./stored/use-stored";
import { addLines, startQuote } from "./actions/writing";

type Page = "quote" | "paste" | "review" | "part";

/** What the review is of. With neither an inquiry nor parts it starts with an empty line. */
interface Reviewed {
  readonly inquiry?: string;
  readonly confirmed?: Confirmed;
  readonly parts?: PartsList;
}

function entriesOf({ inquiry, confirmed, parts }: Reviewed, list: PriceList | undefined): Entry[] {
  if (parts) return entriesOfParts(parts, list);
  return inquiry === undefined ? [EMPTY_ENTRY] : readInquiry(inquiry, list, confirmed);
}

export function QuoteTab(): ReactElement {
  const { workbook, quoteParts, quotedList } = usePane();
  const task = useTask();
  const element = useRef<HTMLDivElement>(null);
  const stored = useStored(element, task.state.status);
  const [requestedPage, setPage] = useState<Page>("quote");
  const [wantsNew, setWantsNew] = useState(false);
  const [typed, setTyped] = useState<Partial<HeadTexts>>({});
  const [inquiry, setInquiry] = useState("");
  // A list that is handed over during a review starts that page afresh.
  const [reviews, setReviews] = useState(0);
  const [reviewed, setReviewed] = useState<Reviewed>({});
  const [handed, setHanded] = useState<readonly Part[]>([]);
  if (handed !== quoteParts) {
    setHanded(quoteParts);
    if (quoteParts.length > 0) setPage("part");
  }
  const [takenList, setTakenList] = useState<PartsList>();
  // The review needs the price list, so this waits until that is read.
  if (quotedList && quotedList !== takenList && stored) {
    setTakenList(quotedList);
    setReviewed({ parts: quotedList });
    setTyped(sellerFields(typed));
    setReviews(reviews + 1);
    setPage("review");
  }

  const { quote, prices } = stored ?? {};
  const list = usableList(prices);
  // The inquiry is read again whenever the price list changes.
  const entries = useMemo(() => entriesOf(reviewed, list), [reviewed, list]);
  const requests =
    requestedPage === "review" ? joinedRequests(entries.map((entry) => entry.requests ?? {})) : {};
  const { reference = "", deliveryWish = "" } = requests;
  const usual = { ...usualTexts(stored ?? {}, new Date(), typed.listCurrency), reference, deliveryWish };
  const carried = carriedText(stored ?? {}, typed);
  const form = readHeadForm({ ...usual, ...typed }, prices, new Date());
  const openSheet = quote?.isSent ? undefined : quote?.sheet;
  const isNew = wantsNew || openSheet === undefined;
  const adding =
    (lines: readonly QuoteLine[]): Work =>
    async () => {
      const message = await (isNew
        ? startQuote(workbook, form.head!, lines)
        : addLines(workbook, openSheet, lines));
      setTyped({});
      setWantsNew(false);
      // A configured part stays in view, since the next line is often a variant of it.
      if (requestedPage === "review") {
        setInquiry("");
        setPage("quote");
      }
      // The form may have been scrolled out of sight.
      return words(message, isNew && carried);
    };
  const destination: Destination = {
    openSheet,
    isNew,
    setNew: setWantsNew,
    form,
    carried,
    requests,
    latestTerms: latestTerms(stored ?? {}),
    onChange: (changed) => setTyped({ ...typed, ...changed }),
    adding: stored && (!isNew || form.head) ? adding : undefined,
  };

  function open(page: Page): void {
    task.start(async () => setPage(page));
  }
  async function review(text?: string): Promise<void> {
    const read = text === undefined ? [EMPTY_ENTRY] : splitInquiry(text);
    const language = guessLanguage(read.map(({ written }) => written).join("\n"));
    // Another inquiry may be from another customer, so the form keeps only the seller's fields.
    const isOther = read.every(({ written }) => !entries.some((entry) => entry.written === written));
    const kept = isOther ? sellerFields(typed) : typed;
    setTyped(language ? { ...kept, language } : kept);
    setReviewed({ inquiry: text, confirmed: await confirmedItems(workbook) });
    setPage("review");
  }

  const page = requestedPage === "quote" && stored && !quote ? "paste" : requestedPage;
  return (
    <WithColumnsPage ref={element} task={task}>
      {page === "quote" && quote && (
        <QuotePage
          key={quote.sheet}
          quote={quote}
          prices={prices}
          task={task}
          onAdd={(toNew) => {
            setWantsNew(toNew);
            // What was typed for a quote that was never made is another customer's.
            setTyped(sellerFields(typed));
            open("paste");
          }}
        />
      )}
      {page === "paste" && stored && (
        <PastePage
          stored={stored}
          isNew={isNew}
          inquiry={inquiry}
          task={task}
          onChange={setInquiry}
          onRead={review}
          onPart={() => open("part")}
          onBack={() => open("quote")}
        />
      )}
      {page === "review" && (
        <ReviewPage
          key={reviews}
          read={entries}
          prices={prices}
          destination={destination}
          task={task}
          onBack={() => open("paste")}
        />
      )}
      <PartPage
        hidden={page !== "part"}
        handed={handed}
        prices={prices}
        destination={destination}
        task={task}
        onBack={() => open("quote")}
      />
    </WithColumnsPage>
  );
}
