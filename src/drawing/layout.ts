import { makerOf, mechanismOf, type Part, threadName, threadOf, unitName } from "../core";
import { numberText, words } from "../format";
import { datum, horizontal, leader, TEXT_SIZE } from "./annotations";
import { brokenOff, centreLine, contourOf, edgesOf, type EndView, faceX, rootLines } from "./contour";
import { BEYOND_FACE, endDimensions, ROW, SCREW_DATUM } from "./end-dimensions";
import { keywaySection } from "./keyway-section";
import { textWidth } from "./lettering";
import { handText } from "./notes";
import type { Shaft } from "./shaft";
import { box, exact, path, placed, type Shape, text } from "./shapes";
import { bottomStrip, STRIP } from "./title-block";

/** A4 landscape. All sizes here are on paper, in mm. */
export const PAPER = { width: 297, height: 210, margin: 10 };

const SCALES = [5, 4, 3, 2.5, 2, 1.5, 1, 1 / 1.5, 1 / 2, 1 / 2.5, 1 / 4, 1 / 5, 1 / 10, 1 / 20, 1 / 50];
/** Those of ISO 5455. The others fill the sheet better, but are not named. */
const STANDARD_SCALES = [5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50];
const OVERVIEW = { axisY: 180, width: 245, mostEnds: 140, thickest: 18 };
const DETAIL = { axisY: 107, titleY: 146, thickest: 40, screw: 28, gap: 8 };
/** What the dimensions take beyond an end face: a floating end has the groove's long text there. */
const ROOM_BEYOND = { fixed: BEYOND_FACE + 7, floating: 30 };
const SECTION_MARGIN = 26;

function scaleText(scale: number): string {
  if (!STANDARD_SCALES.includes(scale)) return "not to scale";
  return scale >= 1 ? `${scale}:1` : `1:${exact(1 / scale)}`;
}

function largestScale(fits: (scale: number) => boolean): number {
  return SCALES.find(fits) ?? SCALES.at(-1)!;
}

function sectionWidth({ drive }: Shaft, scale: number): number {
  return drive.keyway ? drive.drive_dia_mm! * scale + SECTION_MARGIN : 0;
}

/** What the drive end and the far end take across, with their dimensions. */
function detailWidths(shaft: Shaft, scale: number): [number, number] {
  const { drive, far } = shaft;
  return [
    sectionWidth(shaft, scale) + ROOM_BEYOND.fixed + drive.total_mm * scale + DETAIL.screw,
    DETAIL.screw + (far?.total_mm ?? 0) * scale + ROOM_BEYOND[far?.role ?? "fixed"],
  ];
}

function detailScale(shaft: Shaft): number {
  return largestScale((scale) => {
    const [drive, far] = detailWidths(shaft, scale);
    return shaft.outsideMm * scale <= DETAIL.thickest && drive + DETAIL.gap + far <= STRIP.width;
  });
}

function viewsOf(shaft: Shaft, scale: number, driveX: number, farX: number): [EndView, EndView] {
  return [
    { shaft, scale, end: shaft.drive, shoulderX: driveX, way: -1 },
    { shaft, scale, end: shaft.far, shoulderX: farX, way: 1 },
  ];
}

/** The keyway's section, beside the drive end. */
function sectionBeside(view: EndView): Shape[] {
  const { shaft, scale } = view;
  const { keyway, drive_dia_mm } = shaft.drive;
  if (!keyway) return [];
  const x = faceX(view) - ROOM_BEYOND.fixed - sectionWidth(shaft, scale) / 2;
  return placed(keywaySection(drive_dia_mm!, keyway, scale), 1, [x, 0]);
}

/** The threaded and the overall length, from `level` down. */
function mainLengths([drive, far]: [EndView, EndView], level: number): Shape[] {
  const { shaft, scale } = drive;
  const bottom = (-shaft.outsideMm * scale) / 2;
  return [
    horizontal({
      from: [drive.shoulderX, bottom],
      to: [far.shoulderX, bottom],
      level,
      valueMm: shaft.spanMm,
      label: "<> threaded",
    }),
    horizontal({
      from: [faceX(drive), 0],
      to: [faceX(far), 0],
      level: level - ROW,
      valueMm: shaft.overallMm,
      label: shaft.openEnd ? "<> without the far end" : "<> overall",
    }),
  ];
}

/** A standard thread goes by its designation: `Tr20x4 LH`. */
function threadText(part: Part): string {
  if (mechanismOf(part) !== "trap" || !makerOf(part.family))
    return `${numberText(part.nominal_mm)} × ${numberText(part.lead_mm)} lead`;
  return part.family === "trap" ? words(threadName(threadOf(part)), part.hand === "LH" && "LH") : part.part;
}

/** The screw's own thread: the datum, and what it is. */
function screwNotes([drive, far]: [EndView, EndView]): Shape[] {
  const { shaft, scale } = drive;
  const { part, accuracy, outsideMm, rootMm, runOuts } = shaft;
  const radius = (outsideMm * scale) / 2;
  const at = (share: number): number => drive.shoulderX + share * (far.shoulderX - drive.shoulderX);
  const [datumX, noteX, noteY] = [at(0.1), at(0.2), radius + 5];
  const note = [
    threadText(part),
    handText(shaft),
    accuracy && `class ${accuracy}`,
    `outside Ø${numberText(outsideMm)}`,
    rootMm && `root Ø${numberText(rootMm)}`,
  ]
    .filter(Boolean)
    .join(", ");
  return [
    ...(shaft.openEnd
      ? [
          text("NOTES", [far.shoulderX - 14, radius + 2], "Far end to be defined", TEXT_SIZE, {
            anchor: "middle",
            isBold: true,
          }),
        ]
      : []),
    ...(runOuts ? datum([datumX, radius], 1, SCREW_DATUM) : []),
    ...leader([
      [noteX + 4 + textWidth(note, TEXT_SIZE), noteY],
      [noteX + 3, noteY],
      [noteX, radius],
    ]),
    text("NOTES", [noteX + 4, noteY + 1], note, TEXT_SIZE),
  ];
}

/** The scale has a line of its own, so that two long titles fit side by side. */
function heading(x: number, y: number, title: string, scale: number): Shape[] {
  return [
    text("NOTES", [x, y + 4], title, 3.5, { anchor: "middle", isBold: true }),
    text("NOTES", [x, y], `(${scaleText(scale)})`, TEXT_SIZE, { anchor: "middle" }),
  ];
}

/** The whole shaft, broken in the middle. */
function overview(shaft: Shaft, endScale: number): Shape[] {
  const [driveMm, farMm] = [shaft.drive.total_mm, shaft.far?.total_mm ?? 0];
  const scale = largestScale(
    (each) =>
      each <= 0.7 * endScale &&
      shaft.outsideMm * each <= OVERVIEW.thickest &&
      (driveMm + farMm) * each <= OVERVIEW.mostEnds,
  );
  const left = (PAPER.width - OVERVIEW.width) / 2;
  const right = left + OVERVIEW.width;
  const views = viewsOf(shaft, scale, left + driveMm * scale, right - farMm * scale);
  const middle = (views[0].shoulderX + views[1].shoulderX) / 2;
  const radius = (shaft.outsideMm * scale) / 2;
  const level = -radius - ROW - 1;
  const totals = views.flatMap((view) =>
    view.end
      ? horizontal({
          from: [view.shoulderX, -radius],
          to: [faceX(view), 0],
          level,
          valueMm: view.end.total_mm,
          label: "(<>)",
        })
      : [],
  );
  const shapes = [
    ...views.flatMap((view) => brokenOff(view, middle + view.way * 2)),
    centreLine(left, right),
    ...totals,
    ...mainLengths(views, level),
    ...screwNotes(views),
    text("NOTES", [PAPER.margin + 3, 14.5], `Shaft (${scaleText(scale)})`, 3.5, { isBold: true }),
  ];
  return placed(shapes, 1, [0, OVERVIEW.axisY]);
}

function endTitle({ shaft, end, way }: EndView): string {
  const name = way < 0 ? "Drive end" : "Far end";
  return end
    ? words(name, "for", unitName(end.unit))
    : `${name}, ${shaft.openEnd ? "to be defined" : "cut plain"}`;
}

/** Both ends enlarged, side by side. */
function details(shaft: Shaft, scale: number): Shape[] {
  const [driveWidth, farWidth] = detailWidths(shaft, scale);
  const spare = (STRIP.width - driveWidth - DETAIL.gap - farWidth) / 3;
  const driveBreak = PAPER.margin + spare + driveWidth;
  const farBreak = driveBreak + DETAIL.gap + spare;
  const views = viewsOf(shaft, scale, driveBreak - DETAIL.screw, farBreak + DETAIL.screw);
  const shapes = views.flatMap((view) => {
    const breakX = view.shoulderX - view.way * DETAIL.screw;
    return [
      ...brokenOff(view, breakX),
      centreLine(faceX(view), breakX),
      ...endDimensions(view),
      ...heading((faceX(view) + breakX) / 2, DETAIL.titleY - DETAIL.axisY, endTitle(view), scale),
    ];
  });
  return placed([...shapes, ...sectionBeside(views[0])], 1, [0, DETAIL.axisY]);
}

/** The drawing on its sheet of paper. */
export function paperLayout(shaft: Shaft): Shape[] {
  const { margin, height } = PAPER;
  const scale = detailScale(shaft);
  return [
    box("FRAME", [margin, margin], STRIP.width, height - 2 * margin),
    ...overview(shaft, scale),
    ...details(shaft, scale),
    ...placed(bottomStrip(shaft), 1, [margin, margin]),
  ];
}

/**
 * The unbroken shaft at 1:1 for CAD, from the drive end's face at the origin. The ends are lettered as on paper, so
 * their texts shrink by the paper's scale. The rest is lettered to be read with the whole shaft in view.
 */
export function fullSizeLayout(shaft: Shaft): Shape[] {
  const { drive, spanMm, overallMm, outsideMm } = shaft;
  const viewsAt = (scale: number): [EndView, EndView] =>
    viewsOf(shaft, scale, drive.total_mm * scale, (drive.total_mm + spanMm) * scale);
  const scale = detailScale(shaft);
  const ends = viewsAt(scale);
  const ofEnds = [
    path("OUTLINE", [...contourOf(ends[0]), ...contourOf(ends[1]).reverse()], "closed"),
    ...rootLines(shaft, scale, ends[0].shoulderX, ends[1].shoulderX),
    centreLine(0, overallMm * scale),
    ...ends.flatMap((view) => [...edgesOf(view), ...endDimensions(view)]),
    ...sectionBeside(ends[0]),
  ];
  const wholeScale = Math.min(scale, STRIP.width / overallMm);
  const whole = viewsAt(wholeScale);
  const level = -(outsideMm / 2 + (3 * ROW + 3) / scale) * wholeScale - ROW;
  const ofWhole = [
    ...mainLengths(whole, level),
    ...screwNotes(whole),
    ...placed(bottomStrip(shaft), 1, [0, level - 2 * ROW - STRIP.height]),
  ];
  return [...placed(ofEnds, 1 / scale, [0, 0]), ...placed(ofWhole, 1 / wholeScale, [0, 0])];
}
