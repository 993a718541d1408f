import type { ReactElement } from "react";
import { type AdviceItem, adviceItemsFor } from "../../../src/core";
import { listed } from "../../../src/format";
import { Disclosure } from "../../ui/Disclosure";
import { useLayout } from "../../ui/layout";
import { Notice } from "../../ui/Notice";
import { useUnits } from "../../ui/units";
import type { Fit } from "../solution";

/** Whether it may change the design of this axis. A level one needs no brake, and an upright one does not sag. */
function isPressing({ topic }: AdviceItem, inclineDeg: number): boolean {
  if (topic === "brake" || topic === "holding") return inclineDeg !== 0;
  if (topic === "sag") return Math.abs(inclineDeg) !== 90;
  return ["stiffness", "short stroke", "data", "lift speed"].includes(topic);
}

interface AdviceListProps {
  readonly fit: Fit;
  readonly inclineDeg: number;
}

export function AdviceList({ fit, inclineDeg }: AdviceListProps): ReactElement {
  const [layout, units] = [useLayout(), useUnits()];
  // The sentence above says how the checks went.
  const all = adviceItemsFor(fit.candidate, fit.loadCase).filter(({ topic }) => topic !== "checks");
  const pressing = all.filter((advice) => isPressing(advice, inclineDeg));
  const rest = all.filter((advice) => !pressing.includes(advice));
  return (
    <>
      {pressing.map(({ topic, advice }) => (
        <Notice key={topic} intent={topic === "stiffness" || topic === "lift speed" ? "info" : "warning"}>
          {units.sentence(advice)}
        </Notice>
      ))}
      {rest.length > 0 && (
        <Disclosure
          title={`Advice on ${listed(
            rest.map(({ topic }) => topic),
            "and",
          )}`}
        >
          {rest.map(({ topic, advice, source }) => (
            <div key={topic}>
              <p className={layout.text}>{units.sentence(advice)}</p>
              <p className={layout.muted}>{source}</p>
            </div>
          ))}
        </Disclosure>
      )}
    </>
  );
}
