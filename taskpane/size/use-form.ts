import { useEffect, useState } from "react";
import { usePane } from "../pane";
import { type Form, STARTING_FORM } from "./form";
import type { FormProps } from "./FormFields";

const UNITS_SETTING = "size-units";

/** The form, and a switch for its units that the workbook remembers. Where it cannot, the switch still works. */
export function useForm(): [Form, FormProps["setForm"], (isInch: boolean) => void] {
  const { workbook } = usePane();
  const [form, setForm] = useState(STARTING_FORM);

  useEffect(() => {
    workbook.setting(UNITS_SETTING).then(
      (units) => units === "inch" && setForm((known) => ({ ...known, isInch: true })),
      () => undefined,
    );
  }, [workbook]);

  function setInch(isInch: boolean): void {
    setForm({ ...form, isInch });
    workbook.saveSetting(UNITS_SETTING, isInch ? "inch" : "metric").catch(() => undefined);
  }

  return [form, setForm, setInch];
}
