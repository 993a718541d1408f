import type { ReactElement } from "react";
import { type Mounting, MOUNTINGS } from "../../../src/mechanics/shaft";
import { TileChoice } from "../TileChoice";

/** A fixed end is clamped between two blocks, a supported one rests on a point, and a free one has nothing. */
const BEARINGS: Readonly<Record<string, string>> = {
  fixed: "M-5 -9h10v6h-10zM-5 3h10v6h-10z",
  supported: "M0 2l5 7h-10zM0 -2l5 -7h-10z",
  free: "",
};

/** The shape in which the shaft whirls or buckles. */
const BOWS: Readonly<Record<Mounting, string>> = {
  "fixed-fixed": "M13 0C22 0 22 -7 30 -7S38 0 47 0",
  "fixed-supported": "M13 0C24 0 26 -7 36 -7Q44 -7 52 0",
  "supported-supported": "M8 0Q30 -15 52 0",
  "fixed-free": "M13 0Q38 0 56 -9",
};

function drawing(mounting: Mounting): ReactElement {
  const [left = "", right = ""] = mounting.split("-");
  return (
    <svg aria-hidden viewBox="0 -11 60 22" width={58} height={22} fill="currentColor">
      <path d="M2 0H58" stroke="currentColor" strokeWidth={2} />
      <path d={BOWS[mounting]} fill="none" stroke="currentColor" strokeWidth={0.7} strokeDasharray="2 1.5" />
      <path d={BEARINGS[left]} transform="translate(8)" />
      <path d={BEARINGS[right]} transform="translate(52)" />
    </svg>
  );
}

interface MountingChoiceProps {
  readonly value: Mounting;
  readonly onChange: (mounting: Mounting) => void;
}

export function MountingChoice({ value, onChange }: MountingChoiceProps): ReactElement {
  const tiles = MOUNTINGS.map(
    (mounting) =>
      [
        mounting,
        <>
          {drawing(mounting)}
          {mounting}
        </>,
      ] as const,
  );
  return <TileChoice label="Mounting" value={value} tiles={tiles} onChange={onChange} />;
}
