import { perObject } from "../../cache";
import { readFamily, readHand, readProcess } from "../../catalog/families";
import { nutWordsIn } from "../../catalog/names/line/nut";
import { type Mechanism, MECHANISMS, mechanismOf, type Part } from "../../catalog/part";
import { findThread, threadOf } from "../../catalog/threads";
import { attempt, badInput, ScrewSheetError } from "../../errors";
import { listed, shown, words } from "../../format";
import { readFlag, type Reader } from "../../input/choice";
import * as kinds from "../../input/quantities";
import { readQuantity } from "../../input/quantity";
import { rememberingTables } from "../../input/remembered";
import { readTable, type TableRow } from "../../input/table";
import { requiredValueOf } from "../../input/text";
import { DIMENSIONS } from "../../input/units";
import type { Process } from "../../makers/part";
import { bearingArea } from "../../mechanics/trapezoid";
import { both, either } from "../../text/patterns";
import { SIZING_HEADERS } from "../../text/sizing-columns";
import { CELL_WORDS } from "../../text/table-cells";

const MOST_OWN_PARTS = 1000;

const COLUMNS = {
  part: {
    required: true,
    text: true,
    synonyms: SIZING_HEADERS.entries("part"),
  },
  maker: { text: true, synonyms: SIZING_HEADERS.entries("maker") },
  family: { required: true, text: true, synonyms: SIZING_HEADERS.entries("family") },
  nominal_mm: {
    required: true,
    synonyms: SIZING_HEADERS.entries("nominal"),
  },
  lead_mm: { required: true, synonyms: SIZING_HEADERS.entries("lead") },
  root_mm: {
    synonyms: SIZING_HEADERS.entries("root"),
    hint: SIZING_HEADERS.within("likeRoot"),
  },
  outer_mm: {
    synonyms: SIZING_HEADERS.entries("outer"),
  },
  dynamic_N: {
    synonyms: SIZING_HEADERS.entries("dynamic"),
    hint: SIZING_HEADERS.within("likeDynamic"),
  },
  static_N: {
    synonyms: SIZING_HEADERS.entries("static"),
    hint: SIZING_HEADERS.within("likeStatic"),
  },
  speed_characteristic: { synonyms: SIZING_HEADERS.entries("speedCharacteristic") },
  pitch_mm: { synonyms: SIZING_HEADERS.entries("pitch") },
  starts: { synonyms: SIZING_HEADERS.entries("starts"), hint: SIZING_HEADERS.within("likeStarts") },
  nut_type: { text: true, synonyms: SIZING_HEADERS.entries("nutType") },
  nut_form: { text: true, synonyms: SIZING_HEADERS.entries("nutForm") },
  nut_material: {
    text: true,
    synonyms: SIZING_HEADERS.entries("nutMaterial"),
  },
  preload_N: { text: true, synonyms: SIZING_HEADERS.entries("preload") },
  nut_length_mm: {
    synonyms: SIZING_HEADERS.entries("nutLength"),
    hint: either(both(SIZING_HEADERS.within("likeLength"), SIZING_HEADERS.within("likeNut")), /^nut l$/),
  },
  bearing_area_mm2: { synonyms: SIZING_HEADERS.entries("bearingArea") },
  length_mm: {
    synonyms: SIZING_HEADERS.entries("longestLength"),
    hint: either(both(SIZING_HEADERS.within("likeLength"), SIZING_HEADERS.within("likeScrew")), /^l ?max/),
  },
  hand: {
    text: true,
    synonyms: SIZING_HEADERS.entries("hand"),
    hint: either(SIZING_HEADERS.within("likeHand"), /^hand\W*(?:$|\(|edn)|^links|^left(?:\W?hand)?$/),
  },
  process: { text: true },
  backlash_mm: { synonyms: SIZING_HEADERS.entries("backlash") },
  on_request: {
    text: true,
    synonyms: SIZING_HEADERS.entries("onRequest"),
    hint: SIZING_HEADERS.within("likeOnRequest"),
  },
  source: { text: true, synonyms: SIZING_HEADERS.entries("source") },
  note: { text: true, synonyms: SIZING_HEADERS.entries("note") },
} as const;

/** A limit or a factor of the user's that no check would keep to. */
const RULES = {
  doubtful: either(
    both(SIZING_HEADERS.within("limit"), SIZING_HEADERS.within("limited")),
    SIZING_HEADERS.within("derating"),
  ),
  // Not lengths: a nut has many that no check needs.
  dimensions: [DIMENSIONS.force, DIMENSIONS.rotation],
  harmless: either(SIZING_HEADERS.within("price"), /^max speed (?:m min|rpm)$/),
};

const NO_PRELOAD = either(CELL_WORDS.exactly("none"), /^[-–—]$/);

type OwnRow = TableRow<keyof typeof COLUMNS>;

const readMechanism: Reader<Mechanism> = (name, cell) => {
  const family = readFamily.find(cell);
  if (family !== undefined && family !== "all" && family !== "slide") return mechanismOf({ family } as Part);
  throw badInput(`${name} is ${shown(cell)}, but it must be ${listed(MECHANISMS)}.`);
};

function optional<T>(row: OwnRow, column: keyof typeof COLUMNS, read: Reader<T>): T | undefined {
  const value = row.value(column);
  return value === null ? undefined : read(row.nameOf(column), value);
}

function required<T>(row: OwnRow, column: keyof typeof COLUMNS, value: T | undefined): T {
  return value ?? (requiredValueOf(row.nameOf(column), null) as never);
}

const readText: Reader<string> = (_, cell) => String(cell).trim();

/** A trapezoidal part takes what its row leaves open from ISO 2904. */
function withThread(part: Part, row: OwnRow): Part {
  const starts = row.quantity("starts", kinds.STARTS);
  const pitch = row.quantity("pitch_mm", kinds.LEAD) ?? (starts && part.lead_mm / starts);
  const thread = attempt(() => findThread(part.nominal_mm, part.lead_mm, pitch));
  if (thread instanceof ScrewSheetError) throw badInput(`${row.nameOf("pitch_mm")}: ${thread.message}`);
  const length = part.nut_length_mm;
  return {
    ...part,
    pitch_mm: thread.pitch_mm,
    starts: thread.starts,
    pitch_diameter_mm: thread.pitch_diameter_mm,
    root_mm: part.root_mm ?? thread.root_mm,
    root_min_mm: part.root_mm === undefined ? thread.root_min_mm : undefined,
    bearing_area_mm2:
      row.quantity("bearing_area_mm2", kinds.AREA) ?? (length && bearingArea(threadOf(thread), length)),
  };
}

/** A force, a share of the dynamic rating, or a yes, which leaves the figure to us. */
function preloadIn(row: OwnRow): Pick<Part, "preload_N" | "nut_form"> {
  const cell = row.value("preload_N");
  if (cell === null || NO_PRELOAD.test(String(cell).trim().toLowerCase())) return {};
  const name = row.nameOf("preload_N");
  const isPreloaded = cell === 1 ? true : attempt(() => readFlag(name, cell));
  if (typeof isPreloaded === "boolean") return isPreloaded ? { nut_form: "preloaded nut" } : {};
  const inPercent = row.unitOf("preload_N").includes("%") || String(cell).includes("%");
  // A cell that shows 5 % holds 0.05.
  const isFraction = typeof cell === "number" && cell < (inPercent ? 0.2 : 1);
  if (!inPercent && !isFraction) return { preload_N: row.quantity("preload_N", kinds.FORCE) };
  const share = isFraction ? cell : readQuantity(name, `${String(cell).replace("%", "")}%`, kinds.SHARE);
  const ratingN = row.quantity("dynamic_N", kinds.FORCE);
  return ratingN === undefined ? { nut_form: "preloaded nut" } : { preload_N: share * ratingN };
}

/** Its words for a double or a preloaded nut may be in the nut's form, its type or the part's name. */
function nutFormIn(row: OwnRow): string | undefined {
  const [form, ...others] = (["nut_form", "nut_type", "part"] as const).map((column) =>
    optional(row, column, readText),
  );
  const { isPreloaded } = nutWordsIn(words(form && `${form} nut`, ...others));
  return isPreloaded ? "preloaded nut" : undefined;
}

function partOf(row: OwnRow): Part {
  // Released tables may hold anything here. What is not understood meets no option.
  const process = optional(row, "process", readText);
  const backlash = attempt(() => row.quantity("backlash_mm", kinds.PLAY));
  const part: Part = {
    part: required(row, "part", optional(row, "part", readText)),
    maker: optional(row, "maker", readText) ?? "own",
    family: required(row, "family", optional(row, "family", readMechanism)),
    nominal_mm: required(row, "nominal_mm", row.quantity("nominal_mm", kinds.DIAMETER)),
    lead_mm: required(row, "lead_mm", row.quantity("lead_mm", kinds.LEAD)),
    outer_mm: row.quantity("outer_mm", kinds.DIAMETER),
    root_mm: row.quantity("root_mm", kinds.DIAMETER),
    dynamic_N: row.quantity("dynamic_N", kinds.FORCE),
    static_N: row.quantity("static_N", kinds.FORCE),
    speed_characteristic: row.quantity("speed_characteristic", kinds.SPEED_CHARACTERISTIC),
    nut_type: optional(row, "nut_type", readText)?.toUpperCase(),
    nut_material: optional(row, "nut_material", readText),
    nut_form: nutFormIn(row),
    ...preloadIn(row),
    nut_length_mm: row.quantity("nut_length_mm", kinds.LENGTH),
    length_mm: row.quantity("length_mm", kinds.LENGTH),
    process: process ? ((readProcess.find(process) ?? process) as Process) : undefined,
    backlash_mm: typeof backlash === "number" ? backlash : undefined,
    hand: optional(row, "hand", readHand) ?? "RH",
    on_request: optional(row, "on_request", readFlag) ?? false,
    source: optional(row, "source", readText) ?? "own_parts",
    note: optional(row, "note", readText),
  };
  const outside = part.outer_mm ?? part.nominal_mm;
  if (part.root_mm !== undefined && part.root_mm >= outside) {
    throw badInput(
      `${row.nameOf("root_mm")} is ${part.root_mm}, but it must be below the screw's diameter of ${outside}. It is the core diameter, not the nominal one.`,
    );
  }
  return part.family === "trap" ? withThread(part, row) : part;
}

/** Case and spaces do not tell names apart, but marks do: `12.7x5` is not `127x5`. */
function ownNameKey(name: string): string {
  return name.toLowerCase().replace(/\s/g, "");
}

export const NO_OWN_PARTS: readonly Part[] = [];

/** The user's table of other makers' screws. A figure that is left blank makes its check "not checked". */
export const readOwnParts = rememberingTables((grid): readonly Part[] => {
  const rows = readTable("own_parts", grid, COLUMNS, RULES);
  if (rows.length > MOST_OWN_PARTS)
    throw badInput(`own_parts has ${rows.length} parts; at most ${MOST_OWN_PARTS} are allowed.`);
  const names = new Set<string>();
  return rows.map((row) => {
    const part = partOf(row);
    if (names.has(ownNameKey(part.part)))
      throw badInput(`${row.nameOf("part")} repeats ${shown(part.part)}. Each name must be unique.`);
    names.add(ownNameKey(part.part));
    return part;
  });
});

const byName = perObject(
  (parts: readonly Part[]) => new Map(parts.map((part) => [ownNameKey(part.part), part])),
);

export function findOwnPart(name: string, ownParts: readonly Part[]): Part | undefined {
  return ownParts.length > 0 ? byName(ownParts).get(ownNameKey(name)) : undefined;
}
