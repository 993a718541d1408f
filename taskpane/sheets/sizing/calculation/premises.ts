import { CHECK_NAMES, type CheckId } from "../../../../src/core";
import { INCLINE } from "../../../../src/input/quantities";
import { labelCell } from "../problem";
import { cellNamed, firstOf, quoted } from "./formula";
import { type Input, input } from "./input";
import { checkCell, checkColumn, type Kind } from "./kind";
import { motionCell } from "./motion";
import { calculated, type Page, type PageCell } from "./page";
import type { Shortlist } from "./shortlist";

// What the verdict rests on and what it leaves out. All of it follows the part and the inputs.

const INCLINE_CELL = motionCell("incline");
const IS_INCLINE_KNOWN = `ISNUMBER(${INCLINE_CELL})`;
const IS_LEVEL = `IF(${IS_INCLINE_KNOWN},${INCLINE_CELL}=0,FALSE)`;
const BRAKE = cellNamed("brake");

/** What goes unchecked where the table lacks that check. */
const SUBJECTS: readonly (readonly [CheckId, string])[] = [
  ["life", "the nut's wear life"],
  ["buckling", "buckling"],
  ["lostMotion", "lost motion"],
  ["temperature", "temperature"],
];
const NEVER_CHECKED = "lead accuracy, side loads, the strength of the machined ends, housings and guides.";

/** For a known load or a cycle, where it changes no check. A motion has its own. */
export function inclineInput(inclineDeg: number | undefined): Input {
  return {
    ...input({
      cell: INCLINE_CELL,
      label: labelCell("Incline [°]"),
      content: inclineDeg ?? "",
      symbol: "90 is vertical",
      range: INCLINE,
      takesBlank: true,
    }),
    isWide: true,
  };
}

function axisText({ problem: { source } }: Shortlist): PageCell {
  const weight =
    source.kind === "motion" ? "The loads include the weight." : "The load must include the weight.";
  return calculated(
    firstOf(
      [
        [`NOT(${IS_INCLINE_KNOWN})`, '"Not stated whether it is vertical. Enter the incline under Inputs."'],
        [`${INCLINE_CELL}=0`, '"Horizontal."'],
        [`ABS(${INCLINE_CELL})=90`, `"Vertical. ${weight}"`],
      ],
      `"Inclined by "&ROUND(ABS(${INCLINE_CELL}),1)&"°. ${weight}"`,
    ),
  );
}

const BRAKE_TEXTS = {
  yes: "Not needed to hold the load: the screw is self-locking.",
  "at rest":
    "Needed where a falling load would do harm: the screw holds at rest, but vibration may loosen it.",
  no: "Needed unless the axis is horizontal: the screw back-drives, so the load drops with the power off.",
  inclined: "Needed: the screw back-drives, so the load drops with the power off.",
  level: "Not needed against gravity, since the axis is horizontal.",
  unknown: "Needed unless the screw is self-locking, which is not known.",
};

function brakeText({ selfLocking, drive }: Kind): PageCell {
  const text = (name: keyof typeof BRAKE_TEXTS): string => quoted(BRAKE_TEXTS[name]);
  const torque = `IFERROR(" The highest load turns the screw with "&ROUND(${drive.backTorque},2)&" N·m.","")`;
  const byLocking = firstOf(
    [
      [`${selfLocking}="yes"`, text("yes")],
      [`${selfLocking}="at rest"`, text("at rest")],
    ],
    `IF(${IS_INCLINE_KNOWN},${text("inclined")},${text("no")})&${torque}`,
  );
  return calculated(`IF(${IS_LEVEL},${text("level")},IFERROR(${byLocking},${text("unknown")}))`, {
    as: BRAKE,
    longest: `${BRAKE_TEXTS.inclined} The highest load turns the screw with 100.00 N·m.`,
  });
}

function unitText({ unit }: Kind): PageCell {
  return calculated(
    `IFERROR(${unit}&" at each fixed end. Its checks count for the verdict.","None is in the checks, so a pass is the screw's alone.")`,
  );
}

function notCheckedText({ checks }: Kind): PageCell {
  const names = checkColumn("name", checks.length);
  const open = checks.map(
    (_, row) => `IF(${checkCell("result", row)}="not checked",${checkCell("name", row)}&", ","")`,
  );
  const absent = SUBJECTS.map(
    ([id, subject]) => `IF(COUNTIF(${names},"${CHECK_NAMES[id]}")=0,"${subject}, ","")`,
  );
  return calculated([...open, ...absent, quoted(NEVER_CHECKED)].join("&"), {
    longest: [...SUBJECTS.map(([, subject]) => subject), NEVER_CHECKED].join(", "),
  });
}

export function premisesBlock(page: Page, shortlist: Shortlist, kind: Kind): void {
  page.paragraph("Axis", axisText(shortlist));
  page.paragraph("Brake", brakeText(kind));
  page.colour(BRAKE, "unknown", (cell) => `LEFT(${cell},6)="Needed"`);
  page.paragraph("Support unit", unitText(kind));
  page.paragraph("Assumed", kind.part.assumed);
  if (kind.defaults) page.paragraph("Defaults in force", kind.defaults);
  page.paragraph("Not checked", notCheckedText(kind));
}
