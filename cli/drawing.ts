import { writeFileSync } from "node:fs";
import { extname } from "node:path";
import { parseArgs } from "node:util";
import { agreedProperty, partsAsNamed } from "../src/catalog/lookup";
import type { Part } from "../src/catalog/part";
import { strengthRoot } from "../src/catalog/properties";
import { classesOf } from "../src/drawing/classes";
import { dxfOf } from "../src/drawing/dxf";
import { driveTorsion, warningsOf } from "../src/drawing/findings";
import { requirementsText } from "../src/drawing/requirements";
import { type Shaft, shaftOf } from "../src/drawing/shaft";
import { exact } from "../src/drawing/shapes";
import { svgOf } from "../src/drawing/svg";
import { attempt, ScrewSheetError } from "../src/errors";
import { listed } from "../src/format";
import { choiceOf } from "../src/input/choice";
import { TORQUE } from "../src/input/quantities";
import { readQuantity } from "../src/input/quantity";
import { SCREW_LENGTH } from "../src/sales/order/build";
import { agreedFarUnit, outsideDiameter, readDriveUnits, readFarUnit } from "../src/sizing/bearings/ends";
import { Refusal } from "./refusal";

const TEXT = { type: "string" } as const;
const OPTIONS = {
  span: TEXT,
  drive: TEXT,
  far: TEXT,
  keyway: { type: "boolean" },
  class: TEXT,
  torque: TEXT,
  project: TEXT,
  out: TEXT,
} as const;
const REQUIRED = ["span", "drive", "out"] as const;
const WRITERS = new Map([
  [".svg", svgOf],
  [".dxf", dxfOf],
]);
const EXAMPLE = 'screwsheet drawing SFU1605 --span 800 --drive "THK BK12" --far "THK BF12" --out shaft.svg';

type Request = Readonly<
  Record<"part" | (typeof REQUIRED)[number], string> &
    Partial<Record<"far" | "class" | "torque" | "project", string>> & { keyway?: boolean }
>;

function requestOf(args: string[]): Request {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    allowPositionals: true,
    tokens: true,
  });
  const flags = tokens.flatMap((token) => (token.kind === "option" ? token.name : []));
  const repeated = flags.find((flag, index) => flags.indexOf(flag) < index);
  const missing = REQUIRED.filter((flag) => !values[flag]?.trim()).map((flag) => `--${flag}`);
  if (positionals.length !== 1)
    throw new Refusal(`drawing takes one part. Put quotes around a name or a value with spaces:\n${EXAMPLE}`);
  if (missing.length > 0) throw new Refusal(`drawing needs ${listed(missing, "and")}:\n${EXAMPLE}`);
  if (repeated) throw new Refusal(`--${repeated} is given twice.`);
  return { ...values, part: positionals[0] } as Request;
}

/** A name may leave the nut open, as long as the screw is one. It then stands in the title block as typed. */
function screwNamed(name: string): Part {
  const parts = partsAsNamed(name);
  agreedProperty(name, parts, (part) => [
    part.maker,
    part.nominal_mm,
    part.lead_mm,
    part.hand,
    outsideDiameter(part),
    strengthRoot(part),
  ]);
  return parts.length === 1 ? parts[0]! : { ...parts[0]!, part: name.trim() };
}

function readClass(part: Part, text: string): string {
  const classes = classesOf(part);
  if (classes.length === 0)
    throw new Refusal(`We know no accuracy classes for ${part.part}. Leave --class out.`);
  return choiceOf(classes)("--class", text);
}

function shaftFor({ far, torque, class: accuracy, ...request }: Request): Shaft {
  const part = screwNamed(request.part);
  const units = readDriveUnits("--drive", request.drive);
  return shaftOf({
    part,
    spanMm: readQuantity("--span", request.span, SCREW_LENGTH),
    drive: units.drive,
    far: agreedFarUnit(units, far === undefined ? undefined : readFarUnit("--far", far)),
    hasKeyway: request.keyway,
    accuracy: accuracy === undefined ? undefined : readClass(part, accuracy),
    torqueNm: torque === undefined ? undefined : readQuantity("--torque", torque, TORQUE),
    project: request.project,
    date: new Date(),
  });
}

export function writeDrawing(args: string[]): void {
  const request = requestOf(args);
  const write = WRITERS.get(extname(request.out).toLowerCase());
  if (!write) throw new Refusal(`--out must end in .svg or .dxf, and "${request.out}" does not.`);
  const shaft = attempt(() => shaftFor(request));
  if (shaft instanceof ScrewSheetError) throw new Refusal(shaft.message);
  writeFileSync(request.out, write(shaft));
  const torsion = driveTorsion(shaft);
  const fails = torsion.verdict === "fail";
  for (const warning of [...warningsOf(shaft), ...(fails ? [torsion.text] : [])])
    console.error(`Warning: ${warning}`);
  console.log(
    `Wrote ${request.out}, for approval. ${shaft.part.part}: ${exact(shaft.overallMm)} mm overall.`,
  );
  const requirements = requirementsText(shaft);
  if (requirements) console.log(requirements);
  if (!fails) console.log(String(torsion.text));
}
