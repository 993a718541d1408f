import type { ReactElement } from "react";
import { SelectField, TextField } from "../ui/fields";
import { useLayout } from "../ui/layout";
import { FIELD_CHOICES, fieldLook, type FieldName, type Form } from "./form-fields";
import type { FormResult } from "./read-form";

export interface FormProps {
  readonly form: Form;
  readonly errors: FormResult["errors"];
  readonly onChange: (form: Form) => void;
}

interface FormFieldsProps extends FormProps {
  readonly names: readonly FieldName[];
}

/** Two to a row. A single field takes the whole width. */
export function FormFields({ names, form, errors, onChange }: FormFieldsProps): ReactElement {
  const layout = useLayout();
  return (
    <div className={names.length > 1 ? layout.pairs : undefined}>
      {names.map((name) => {
        const choices = FIELD_CHOICES[name];
        const bound = {
          ...fieldLook(name),
          value: form.texts[name] ?? "",
          error: errors[name],
          onChange: (text: string) => onChange({ ...form, texts: { ...form.texts, [name]: text } }),
        };
        return choices ? (
          <SelectField key={name} options={choices} {...bound} />
        ) : (
          <TextField key={name} {...bound} />
        );
      })}
    </div>
  );
}
