import { PROJECT } from "../../../workbench/examples/inputs";
import { beforeYouStart, type WalkThrough } from "./walk-through";

const SPEED_CELL = { cell: "B33", what: "the speed" };

export const SIZE_AN_AXIS: WalkThrough = {
  name: "size-an-axis",
  title: "Size an axis",
  summary: "From the job to the screw, its bearings, the signed sheet and the drawing.",
  introduction: [
    "You will size the X axis of a router. It moves 40 kg over 850 mm at 150 mm/s, and the cutter pushes back with 500 N. At the end you have a screw, two bearing units, the motor's figures, a calculation to sign and a drawing for the supplier.",
    beforeYouStart("axis"),
  ],
  steps: [
    {
      title: "Describe the job",
      actions: [
        { tab: "Size" },
        { choose: "Positioning" },
        { fill: { Mass: "40", "Process load": "500", Speed: "150", "Ramp time": "0.1", Stroke: "850" } },
      ],
      result: [
        "The green box at the bottom follows what you type. It recommends **Rexroth ZEM-E-S 16x5Rx3-4 R1512 010 22**, a **16 × 5 mm ball screw**.",
        "Further down, leave the mounting as it is, and leave **Span between bearings** empty. ScrewSheet then proposes the span.",
      ],
      picture: {
        name: "size-job",
        shows: "The Size tab with the job Positioning and the router's figures",
        view: { paneHeight: 900 },
      },
      notes: [
        "A new form already holds these figures. For your own axis, type over them. A field takes other units too, such as `9 m/min`.",
      ],
    },
    {
      title: "Look at the screw",
      actions: [{ press: "Next: screw" }],
      result: [
        "The proposed span is **910 mm**. It holds the stroke of 850 mm, the nut of 35 mm, and some room at each end.",
        "Under it is a line for each size that passes. Its bar shows the utilization: how much of a limit the axis uses, in the check that is closest to failing. For our screw, that is **slenderness 95 %**. Slenderness is the span divided by the diameter.",
      ],
      picture: {
        name: "size-screw",
        shows: "The recommended screw, and other sizes that pass",
        view: { paneHeight: 610 },
      },
      notes: [
        "Up to 100 % passes, because the safety factors are already in the limits. To see all the checks of a screw, or to go on with another screw, click its name.",
      ],
    },
    {
      title: "Check the bearings",
      actions: [{ press: "Next: bearings" }],
      result: [
        "The motor end gets the fixed unit **Rexroth LAN R1590 110 00**. It carries the peak load, **561.2 N against 4700 N**. The far end gets the floating unit **THK BF12**. The two units are not of one series, so compare their centre heights before you order. If you keep other units in stock, pick one in the list **Fixed unit**.",
      ],
      picture: {
        name: "size-bearings",
        shows: "The fixed unit with its checks, and the floating unit",
        view: { paneHeight: 800 },
      },
    },
    {
      title: "Read what the motor must give",
      actions: [{ press: "Next: motor" }],
      result: [
        "The motor must reach **1800 rpm**, with a peak torque of **0.9337 N·m** and an RMS torque of **0.573 N·m**. These figures include the idle torque of the bearing and the nut (with the drag of a preload, in case you order one). They include no margin, and not the motor's own inertia.",
      ],
      picture: {
        name: "size-motor",
        shows: "Speed, torque, power and inertia for the motor",
        view: { paneHeight: 700 },
      },
      notes: [
        "ScrewSheet has no list of motors. Enter your own under **My motors**, and each is checked against this move.",
      ],
    },
    {
      title: "Make the calculation sheet",
      actions: [
        { press: "Calculation sheet…" },
        { fill: { Project: PROJECT } },
        { press: "Insert calculation sheet" },
      ],
      result: [
        "The workbook gets a new sheet, **Calculation**. Its **Verdict** is **pass**, and the highest utilization is **94.8%**. Read the rows **Assumed** and **Not checked**: they say what the verdict rests on, and what it does not cover.",
        "Then each check has a row. For example, the screw turns at 1,800 rpm and may turn at 2,368 rpm before it is too close to **whirling**. Its **buckling** limit is 2,268 N.",
      ],
      picture: {
        name: "size-sheet",
        shows: "The calculation sheet with its verdict, checks and inputs",
        view: { cells: "A1:G38" },
      },
    },
    {
      title: "Try a higher speed",
      actions: [{ enter: 220, ...SPEED_CELL }],
      result: [
        "The verdict changes to **fail**. The screw would now turn at 2,640 rpm, which is **111.5%** of its whirling limit.",
      ],
      picture: {
        name: "size-fails",
        shows: "The same sheet at 220 mm/s, where whirling fails",
        view: { cells: "A6:G17" },
      },
      notes: [
        "You may change any yellow cell. The sheet has only ordinary formulas, so a colleague can check it and change it without ScrewSheet.",
      ],
    },
    {
      title: "Sign the sheet",
      actions: [
        { enter: 150, ...SPEED_CELL },
        { enter: "Design office", cell: "B4", what: "or your name and the date" },
        { download: "This sheet" },
      ],
      result: [
        "The verdict is **pass** again, at **94.8%**. Send the file to the person who checks it, who signs beside **Checked by, date**.",
      ],
      picture: {
        name: "size-signed",
        shows: "The head of the sheet, with the places to sign",
        view: { cells: "A1:G7" },
      },
      notes: ["To sign on paper, print the sheet. Every page names the project and the part."],
    },
    {
      title: "Draw the shaft",
      actions: [{ press: "Drawing" }, { fill: { Project: PROJECT } }],
      result: [
        "The pane draws the screw with the ends that fit the two units. The thread is 910 mm long, and the screw is **971 mm overall**. The parts list is under the drawing.",
      ],
      picture: {
        name: "size-drawing-step",
        shows: "The step Drawing, with the parts list",
        view: { paneHeight: 850 },
      },
      notes: [
        "**Save…** gives you an SVG to print or a DXF for CAD. **Quote** takes the parts list to the Quote tab.",
      ],
    },
    {
      title: "Put the drawing on a sheet",
      actions: [{ press: "Insert on a sheet" }],
      result: [
        "The workbook gets the sheet **Drawing**, with the drawing on one page and the **Parts list** on the next.",
      ],
      picture: {
        name: "size-drawing",
        shows: "The dimensioned drawing of the shaft and both its ends",
        view: { cells: "A1:E33", width: 985 },
      },
      notes: [
        "The drawing is for approval. Compare the ends with the drawings of the bearing units before you order. It is a picture, so insert it again after you change the axis.",
      ],
    },
  ],
  byHand: [
    ["Screw speed: speed over lead", "150 / 5 × 60", "1800 rpm"],
    [
      "Peak load: cutter, acceleration and guide friction",
      "500 + 40 × 0.15 / 0.1 + 0.003 × 40 × 9.81",
      "561.2 N",
    ],
    ["Overall length: the thread and both ends", "910 + 50 + 11", "971 mm"],
    ["Slenderness, against the job's limit of 60", "910 / 16 / 60", "94.8%"],
    [
      "Whirling limit: 0.8 × a constant for these bearings × the root diameter / span²",
      "0.8 × 190,000,000 × 12.9 / 910²",
      "2,368 rpm",
    ],
    [
      "Buckling limit: Euler's load for these bearings and a steel root of 12.9 mm, over a safety of 3",
      "2 × π² × 210,000 × (π × 12.9⁴ / 64) / 910² / 3",
      "2,268 N",
    ],
  ],
  readOn:
    "[Sizing](sizing.md) has every job and check. There are pages on [stiffness and accuracy](accuracy.md), [the calculation sheet](calculation-sheet.md) and [the drawing](drawing.md) too.",
};
