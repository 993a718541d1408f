import { Input } from "@fluentui/react-components";
import { type ReactElement, startTransition, useState } from "react";
import { searchParts } from "../../../src/core";
import { LONGEST_TEXT } from "../../../src/input/text";

/** Shows each keystroke at once, and lets the results follow when there is time. */
export function SearchBox({ onSearch }: { readonly onSearch: (query: string) => void }): ReactElement {
  const [text, setText] = useState("");
  return (
    <Input
      type="search"
      aria-label="Search parts"
      placeholder="Search: 16x5, SFU1605, stainless 10"
      maxLength={LONGEST_TEXT}
      value={text}
      // Builds the index before the first keystroke needs it.
      onFocus={() => setTimeout(() => searchParts("nut"))}
      onChange={(_, { value }) => {
        setText(value);
        startTransition(() => onSearch(value));
      }}
    />
  );
}
