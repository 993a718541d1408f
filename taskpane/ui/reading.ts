import type { Value } from "../../src/cells";
import { attempt, ScrewSheetError } from "../../src/errors";
import type { Reader } from "../../src/input/choice";
import { requiredValueOf, valueOf } from "../../src/input/text";
import { METRIC, type Units } from "./units";

/** Reads a form's fields with the worksheet's own readers, and collects each field's error. */
export class FormReading<Name extends string> {
  readonly errors: Partial<Record<Name, string>> = {};

  constructor(
    private readonly texts: Readonly<Partial<Record<Name, string>>>,
    private readonly labelOf: (name: Name) => string,
    private readonly units: Units = METRIC,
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
    this.errors[name] = this.units.sentence(result.wording);
    return undefined;
  }
}
