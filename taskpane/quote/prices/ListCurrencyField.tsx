import type { ReactElement } from "react";
import { TextField } from "../../ui/fields";
import { LIST_CURRENCY_LABEL } from "./currency";

interface ListCurrencyFieldProps {
  readonly value: string;
  readonly error?: string;
  readonly onChange: (typed: string) => void;
}

export function ListCurrencyField(props: ListCurrencyFieldProps): ReactElement {
  return (
    <TextField
      {...props}
      label={LIST_CURRENCY_LABEL}
      hint="Your list names none. Give a code such as EUR; it is remembered with the list."
    />
  );
}
