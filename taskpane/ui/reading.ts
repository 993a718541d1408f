import type { Value } from "../../src/cells";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { Reader } from "../../src/input/choice";
import { requiredValueOf, valueOf } from "../../src/input/text";

/** Reads a form's fields with the worksheet's own readers, and collects each field's error. */
export class FormReading<Name extends string> {
  readonly errors: Partial<Record<Name, string>> = {};

  constructor(
    private readonly texts: Readonly<Partial<Record<Name, string>>>,
    private readonly labelOf: (name: Name) => string,
  ) {}

  /** `undefined` where the field is blank or wrong. */
  optional<T>(name: Name, read: Reader<T>): T | undefined {
    return this.read(name, read, valueOf);
  }

  /** `undefined` where the field is wrong, which a blank one is. */
  required<T>(name: Name, read: Reader<T>): T | undefined {
    return this.read(name, read, requiredValueOf);
  }

  get isValid(): boolean {
    return Object.keys(this.errors).length === 0;
  }

  private read<T>(
    name: Name,
    read: Reader<T>,
    given: (label: string, text: string | undefined) => Value | null,
  ): T | undefined {
    const label = this.labelOf(name);
    const result = attempt(() => {
      const value = given(label, this.texts[name]);
      return value === null ? undefined : read(label, value);
    });
    if (!(result instanceof ScrewSheetError)) return result;
    // A text field has no blank that could pass as 0.
    this.errors[name] = result.message.replace(/ Some Excel versions.*/, "");
    return undefined;
  }
}
