import { Field, Input, makeStyles, Select, Switch, Textarea, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  unit: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
});

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** What a bare number means. It is shown in the field until the user types a unit of their own. */
  readonly unit?: string;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly error?: string;
  /** The id of a `datalist` with suggestions. */
  readonly list?: string;
}

export function TextField({
  label,
  value,
  onChange,
  unit,
  placeholder,
  hint,
  error,
  list,
}: TextFieldProps): ReactElement {
  const styles = useStyles();
  const showsUnit = unit && /^[\d\s.,'+-]*$/.test(value);
  return (
    <Field label={label} hint={hint} validationMessage={error} size="small" className={styles.field}>
      <Input
        size="medium"
        value={value}
        placeholder={placeholder}
        list={list}
        autoComplete="off"
        spellCheck={false}
        aria-description={unit && `in ${unit}`}
        contentAfter={showsUnit ? <span className={styles.unit}>{unit}</span> : undefined}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

interface TextAreaProps extends Omit<TextFieldProps, "unit" | "list"> {
  readonly rows: number;
}

export function TextArea({
  label,
  value,
  onChange,
  placeholder,
  hint,
  error,
  rows,
}: TextAreaProps): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint} validationMessage={error} size="small" className={styles.field}>
      <Textarea
        size="medium"
        value={value}
        placeholder={placeholder}
        rows={rows}
        spellCheck={false}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

/** A value, or a value with the words to show for it. */
export type SelectOption<T extends string> = T | readonly [value: T, label: string];

interface SelectFieldProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly SelectOption<T>[];
  readonly onChange: (value: T) => void;
  readonly hint?: string;
  readonly error?: string;
}

export function SelectField<T extends string>({
  label,
  value,
  options,
  onChange,
  hint,
  error,
}: SelectFieldProps<T>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint} validationMessage={error} size="small" className={styles.field}>
      <Select
        size="medium"
        value={value}
        select={{ className: styles.select }}
        onChange={(_, data) => onChange(data.value as T)}
      >
        {options.map((option) => {
          const [key, text] = typeof option === "string" ? [option, option] : option;
          return (
            <option key={key} value={key}>
              {text}
            </option>
          );
        })}
      </Select>
    </Field>
  );
}

interface SwitchFieldProps {
  readonly label: string;
  readonly value: boolean;
  readonly onChange: (value: boolean) => void;
}

export function SwitchField({ label, value, onChange }: SwitchFieldProps): ReactElement {
  return <Switch label={label} checked={value} onChange={(_, data) => onChange(data.checked)} />;
}
