import { Button } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { TextField } from "../../ui/fields";
import { useLayout } from "../../ui/layout";
import { FormReading } from "../../ui/reading";
import type { Solution } from "../solution";

interface CheckAnyPartProps {
  readonly solution: Solution;
  readonly onOpen: (name: string) => void;
}

/** Opens a part by its name, whether it passes or not. */
export function CheckAnyPart({ solution, onOpen }: CheckAnyPartProps): ReactElement {
  const layout = useLayout();
  const [part, setPart] = useState("");
  const [error, setError] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const reading = new FormReading<"part">({ part }, () => "The part");
    reading.required("part", () => solution.named(part));
    setError(reading.errors.part);
    if (reading.isValid) onOpen(part);
  }

  return (
    <form className={layout.stack} onSubmit={submit}>
      <TextField
        label="Check another part"
        placeholder="KGT 16x5 FGR"
        value={part}
        error={error}
        onChange={setPart}
      />
      <div>
        <Button type="submit" size="small">
          Check
        </Button>
      </div>
    </form>
  );
}
