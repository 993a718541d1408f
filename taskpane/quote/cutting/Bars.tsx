import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cutsText, type StockCuttingPlan } from "../../../src/core";
import { useLayout } from "../../ui/layout";
import { counted } from "../../ui/numbers";

const PATTERNS_DRAWN = 30;
/** A piece that is a smaller share of the bar has no room to show its length. */
const LEAST_LABELLED_SHARE = 0.1;

const useStyles = makeStyles({
  bar: {
    display: "flex",
    height: "20px",
    overflow: "hidden",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundImage: `repeating-linear-gradient(135deg, transparent 0 3px, ${tokens.colorNeutralStroke1} 3px 4px)`,
  },
  piece: {
    flex: "0 1 auto",
    minWidth: 0,
    boxSizing: "border-box",
    overflow: "hidden",
    textAlign: "center",
    fontSize: tokens.fontSizeBase100,
    lineHeight: "20px",
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
    borderRight: `1px solid ${tokens.colorNeutralBackground1}`,
  },
});

interface BarsProps {
  readonly plan: StockCuttingPlan;
  readonly kerfMm: number;
}

/** Each pattern of a plan as a bar to scale, with its offcut hatched. */
export function Bars({ plan, kerfMm }: BarsProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const undrawn = plan.patterns.length - PATTERNS_DRAWN;
  const { remark } = plan;
  return (
    <>
      {plan.patterns.slice(0, PATTERNS_DRAWN).map((pattern) => (
        <div key={`${pattern.barMm} ${cutsText(pattern)}`} className={layout.tight}>
          <div
            role="img"
            aria-label={`A bar of ${pattern.barMm} mm cut into ${cutsText(pattern)} mm`}
            className={styles.bar}
          >
            {pattern.cuts.flatMap(({ lengthMm, quantity }) =>
              Array.from({ length: quantity }, (_, copy) => (
                <span
                  key={`${lengthMm} ${copy}`}
                  className={styles.piece}
                  style={{ width: `${(100 * (lengthMm + kerfMm)) / (pattern.barMm + kerfMm)}%` }}
                >
                  {lengthMm / pattern.barMm >= LEAST_LABELLED_SHARE && lengthMm}
                </span>
              )),
            )}
          </div>
          <p className={layout.muted}>
            {counted(pattern.bars, "bar")} of {pattern.barMm} mm: {cutsText(pattern)}, offcut{" "}
            {pattern.offcutMm} mm
          </p>
        </div>
      ))}
      {undrawn > 0 && (
        <p className={layout.muted}>The inserted plan has {counted(undrawn, "more pattern")}.</p>
      )}
      {remark && <p className={layout.muted}>{remark}</p>}
    </>
  );
}
