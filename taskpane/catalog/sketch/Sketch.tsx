import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Part } from "../../../src/catalog/part";
import { useLayout } from "../../ui/layout";
import { Dimension } from "./Dimension";
import { isFlangeGuessed, Nut, nutHeight } from "./Nut";
import { crestSpacing, Shaft } from "./Shaft";

const WIDTH = 320;
const SHAFT_LEFT = 44;
const SHAFT_RIGHT = 250;
const NUT_RIGHT = 236;
const [TALLEST_NUT, LONGEST_NUT, THICKEST_SHAFT] = [120, 125, 70];

/** Three decimals, since an inch thread's dimensions have endless ones in mm. */
function mmText(mm: number): string {
  return String(Number(mm.toFixed(3)));
}

/** A side view to scale, drawn from the part's own figures. */
export function Sketch({ part }: { readonly part: Part }): ReactElement {
  const layout = useLayout();
  const { root_mm, lead_mm, starts, nut_length_mm = 0, pitch_diameter_mm } = part;
  const outerMm = part.outer_mm ?? part.nominal_mm;
  const hasNut = nutHeight(part) > 0 && nut_length_mm > 0;
  const scale = hasNut
    ? Math.min(TALLEST_NUT / nutHeight(part), LONGEST_NUT / nut_length_mm)
    : THICKEST_SHAFT / outerMm;
  const half = ((hasNut ? nutHeight(part) : outerMm) * scale) / 2;
  const nutLeft = NUT_RIGHT - nut_length_mm * scale;
  const diameter = (mm: number): [number, number] => [(-mm * scale) / 2, (mm * scale) / 2];
  const crest = SHAFT_LEFT + crestSpacing(part) * scale;
  const leadEnd = crest + lead_mm * scale;
  const facts = [
    `lead ${mmText(lead_mm)} mm`,
    starts && starts > 1 && `${starts} starts`,
    part.hand === "RH" ? "right hand" : "left hand",
  ];
  return (
    <figure className={layout.tight} style={{ margin: 0 }}>
      <svg
        role="img"
        aria-label={`Dimensioned sketch of ${part.part}`}
        viewBox={`0 ${-half - 26} ${WIDTH} ${2 * half + 54}`}
        width="100%"
      >
        <Shaft part={part} left={SHAFT_LEFT} right={SHAFT_RIGHT} scale={scale} />
        {hasNut && <Nut part={part} left={nutLeft} scale={scale} margin={SHAFT_RIGHT + 20} />}
        <path
          d={`M${SHAFT_LEFT - 4} 0H${SHAFT_RIGHT + 4}`}
          stroke={tokens.colorNeutralForeground3}
          strokeWidth={0.5}
          strokeDasharray="10 2 2 2"
        />
        <Dimension vertical ends={diameter(outerMm)} feature={SHAFT_LEFT} line={15} label={`Ø${outerMm}`} />
        {root_mm !== undefined && (
          <Dimension
            vertical
            ends={diameter(root_mm)}
            feature={SHAFT_LEFT}
            line={34}
            label={`Ø${mmText(root_mm)}`}
          />
        )}
        {pitch_diameter_mm !== undefined && (
          <Dimension
            vertical
            ends={diameter(pitch_diameter_mm)}
            feature={SHAFT_RIGHT}
            line={SHAFT_RIGHT + 22}
            label={`Ø${mmText(pitch_diameter_mm)} pitch`}
          />
        )}
        {leadEnd < (hasNut ? nutLeft : SHAFT_RIGHT) && (
          <Dimension
            ends={[crest, leadEnd]}
            feature={(outerMm * scale) / 2}
            line={(outerMm * scale) / 2 + 10}
            label={mmText(lead_mm)}
          />
        )}
      </svg>
      <figcaption className={layout.muted}>
        In mm; {facts.filter(Boolean).join(", ")}. A sketch from the table, not the maker's drawing.
        {hasNut && isFlangeGuessed(part) && " The table lacks the flange's thickness."}
        {!hasNut && part.nut_form && " The table has too few of the nut's dimensions to draw it."}
      </figcaption>
    </figure>
  );
}
