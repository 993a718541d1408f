import { tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { USE_NAMES, USES } from "../../../src/core";
import { listed } from "../../../src/format";
import { FIRST_MAKERS } from "../../ui/choices";
import { useLayout } from "../../ui/layout";
import type { Job } from "../form";
import { TileChoice } from "../TileChoice";

const JOBS = {
  ...USES,
  checks: {
    title: "Checks only",
    purpose: "The smallest that passes",
    assumes: `Any screw of ${listed(FIRST_MAKERS)}, with no margin for the job`,
  },
};

const SMALL = {
  fontSize: tokens.fontSizeBase100,
  lineHeight: tokens.lineHeightBase100,
  color: tokens.colorNeutralForeground2,
};

const TILES = [...USE_NAMES, "checks" as const].map((job) => {
  const { title, purpose, assumes } = JOBS[job];
  const content = (
    <span style={{ display: "grid", gap: 1, justifySelf: "stretch", padding: "0 5px", textAlign: "left" }}>
      <b>{title}</b>
      <span>{purpose}</span>
      <span style={SMALL}>{assumes}</span>
    </span>
  );
  return [job, content] as const;
});

interface JobChoiceProps {
  readonly value: Job;
  readonly onChange: (job: Job) => void;
}

export function JobChoice({ value, onChange }: JobChoiceProps): ReactElement {
  const layout = useLayout();
  return (
    <>
      <h2 className={layout.heading} style={{ margin: 0 }}>
        What is the axis for?
      </h2>
      <TileChoice label="Job" value={value} tiles={TILES} perRow={2} onChange={onChange} />
    </>
  );
}
