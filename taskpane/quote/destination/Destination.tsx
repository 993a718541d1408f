import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { LANGUAGES } from "../../../src/core";
import { type Requests, withoutTermsLabel } from "../../../src/sales/inquiry/lines/requests";
import type { QuoteLine } from "../../sheets/quote/quote";
import { LANGUAGE_NAMES } from "../../sheets/quote/wording";
import { Disclosure } from "../../ui/Disclosure";
import { SelectField, TextArea, TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import type { Work } from "../../ui/task";
import { HEAD_LABELS, type HeadForm, type HeadTexts, type Terms } from "./head-form";
import { ListCurrencyField } from "../prices/ListCurrencyField";

/** Where new lines go: into the open quote, or into a new one. */
export interface Destination {
  /** The sheet of the quote that could take them. */
  readonly openSheet: string | undefined;
  readonly isNew: boolean;
  readonly setNew: (isNew: boolean) => void;
  readonly form: HeadForm;
  /** A sentence on what the form has from the last quote. */
  readonly carried: string;
  readonly latestTerms: Terms;
  /** What the inquiry asks of the order as a whole. */
  readonly requests: Requests;
  readonly onChange: (changed: Partial<HeadTexts>) => void;
  /** `undefined` while the new quote's form has an error. */
  readonly adding: ((lines: readonly QuoteLine[]) => Work) | undefined;
}

function HeadFields({ form, carried, latestTerms, requests, onChange }: Destination): ReactElement {
  const layout = useLayout();
  const { texts, errors, asksListCurrency, convertedFrom } = form;
  const [isFirst] = useState(texts.sender === "");
  const about = (
    name: keyof HeadTexts,
  ): Pick<Parameters<typeof TextField>[0], "label" | "value" | "error" | "onChange"> => ({
    label: HEAD_LABELS[name],
    value: texts[name],
    error: errors[name],
    onChange: (typed) => onChange({ [name]: typed }),
  });
  const offered = Object.values(latestTerms).filter(Boolean).join(" · ");
  // An open question is no error yet, and the quote's currency follows its answer.
  const isAsking = asksListCurrency && texts.listCurrency === "";
  return (
    <>
      {asksListCurrency && (
        <ListCurrencyField {...about("listCurrency")} error={isAsking ? undefined : errors.listCurrency} />
      )}
      <TextArea {...about("customer")} rows={2} placeholder="Name and address" />
      <div className={layout.pairs}>
        <TextField {...about("number")} />
        <TextField {...about("reference")} />
        <SelectField {...about("language")} options={LANGUAGES.map((code) => [code, LANGUAGE_NAMES[code]])} />
        <TextField {...about("currency")} error={isAsking ? undefined : errors.currency} />
        <TextField {...about("tax")} unit="%" />
        <TextField {...about("validDays")} unit="days" />
        {convertedFrom && (
          <TextField
            {...about("exchangeRate")}
            hint={`${texts.currency} for 1 ${convertedFrom} of the price list`}
          />
        )}
      </div>
      <TextArea {...about("deliveryWish")} rows={2} />
      {carried && <p className={layout.muted}>{carried}</p>}
      <div className={layout.pairs}>
        <TextField {...about("deliveryTerms")} />
        <TextField {...about("paymentTerms")} />
      </div>
      {(["deliveryTerms", "paymentTerms"] as const).map(
        (term) =>
          requests[term] &&
          texts[term] === "" && (
            <div key={term} className={layout.spread}>
              <p className={layout.muted}>They ask for “{requests[term]}”.</p>
              <Button
                size="small"
                style={{ flex: "none" }}
                aria-label={`Agree to their ${HEAD_LABELS[term].toLowerCase()}`}
                onClick={() => onChange({ [term]: withoutTermsLabel(requests[term]!) })}
              >
                Agree
              </Button>
            </div>
          ),
      )}
      {offered && texts.deliveryTerms + texts.paymentTerms === "" && (
        <div className={layout.spread}>
          <p className={layout.muted}>Last used: {offered}</p>
          <Button size="small" style={{ flex: "none" }} onClick={() => onChange(latestTerms)}>
            Use these terms
          </Button>
        </div>
      )}
      <Disclosure title="Your details, remembered" open={isFirst || undefined}>
        <TextArea {...about("sender")} rows={3} />
      </Disclosure>
    </>
  );
}

export function DestinationFields({ destination }: { readonly destination: Destination }): ReactElement {
  const layout = useLayout();
  const { openSheet, isNew, setNew } = destination;
  return (
    <section className={layout.stack} aria-label="Destination">
      {openSheet !== undefined && (
        <SelectField
          label="Goes into"
          value={isNew ? "new" : "open"}
          options={[
            ["open", openSheet],
            ["new", "A new quote"],
          ]}
          onChange={(chosen) => setNew(chosen === "new")}
        />
      )}
      {isNew && <HeadFields {...destination} />}
    </section>
  );
}
