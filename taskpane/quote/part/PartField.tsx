import { type ReactElement, useId, useMemo } from "react";
import { catalogParts, type Part } from "../../../src/core";
import { SelectField, TextField } from "../../ui/fields";

interface PartFieldProps {
  readonly text: string;
  readonly error: string | undefined;
  /** The parts that another tab handed over. */
  readonly handed: readonly Part[];
  readonly onChange: (text: string) => void;
}

export function PartField({ text, error, handed, onChange }: PartFieldProps): ReactElement {
  const listId = useId();
  const suggestions = useMemo(() => catalogParts().map(({ part }) => <option key={part} value={part} />), []);
  const names = handed.map(({ part }) => part);
  return (
    <>
      {names.length > 1 && (
        <SelectField
          label={`Your ${names.length} chosen parts`}
          value={names.includes(text) ? text : ""}
          options={[["", "Pick one"], ...names]}
          onChange={onChange}
        />
      )}
      <TextField
        label="Part or order code"
        placeholder="SGS 10/50, KGT 16x5, R16-5T3-FSI"
        hint={
          text === ""
            ? "Type a part, paste a code to have it explained, or press Quote in the Catalog or Size tab."
            : undefined
        }
        list={listId}
        value={text}
        error={error}
        onChange={onChange}
      />
      <datalist id={listId}>{suggestions}</datalist>
    </>
  );
}
