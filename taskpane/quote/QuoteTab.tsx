import { type ReactElement, useRef, useState } from "react";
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
import type { Entry } from "../../src/sales/inquiry/entries";
import { guessLanguage } from "../../src/sales/inquiry/language";
import { entriesOfParts, type PartsList } from "../../src/sales/inquiry/parts-list";
import { PastePage } from "./inquiry/PastePage";
import { ReviewPage } from "./inquiry/ReviewPage";
import { PartPage } from "./part/PartPage";
import { QuotePage } from "./overview/QuotePage";
import { usableList } from "./stored/prices";
import { WithColumnsPage } from "./prices/ColumnsPage";
import { useStored } from "./stored/use-stored";
import { addLines, startQuote } from "./actions/writing";

type Page = "quote" | "paste" | "review" | "part";

export function QuoteTab(): ReactElement {
  const { workbook, quoteParts, quotedList } = usePane();
  const task = useTask();
  const element = useRef<HTMLDivElement>(null);
  const stored = useStored(element, task.state.status);
  const [requestedPage, setPage] = useState<Page>("quote");
  const [wantsNew, setWantsNew] = useState(false);
  const [typed, setTyped] = useState<Partial<HeadTexts>>({});
  const [inquiry, setInquiry] = useState("");
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  // A list that is handed over during a review starts that page afresh.
  const [reviews, setReviews] = useState(0);
  const [handed, setHanded] = useState<readonly Part[]>([]);
  if (handed !== quoteParts) {
    setHanded(quoteParts);
    if (quoteParts.length > 0) setPage("part");
  }
  const [takenList, setTakenList] = useState<PartsList>();
  // The support units are looked up in the price list, so this waits until that is read.
  if (quotedList && quotedList !== takenList && stored) {
    setTakenList(quotedList);
    setEntries(entriesOfParts(quotedList, usableList(stored.prices)));
    setTyped(sellerFields(typed));
    setReviews(reviews + 1);
    setPage("review");
  }

  const { quote, prices } = stored ?? {};
  const usual = usualTexts(stored ?? {}, new Date(), typed.listCurrency);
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
    latestTerms: latestTerms(stored ?? {}),
    onChange: (changed) => setTyped({ ...typed, ...changed }),
    adding: stored && (!isNew || form.head) ? adding : undefined,
  };

  function open(page: Page): void {
    task.start(async () => setPage(page));
  }
  function review(read: readonly Entry[]): void {
    const language = guessLanguage(read.map(({ written }) => written).join("\n"));
    // Another inquiry may be from another customer, so the form keeps only the seller's fields.
    const isOther = read.every(({ written }) => !entries.some((entry) => entry.written === written));
    const kept = isOther ? sellerFields(typed) : typed;
    setTyped(language ? { ...kept, language } : kept);
    setEntries(read);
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
          entries={entries}
          prices={prices}
          destination={destination}
          task={task}
          onChange={setEntries}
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
