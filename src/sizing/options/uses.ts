import { INERTIA_FACTORS } from "../../mechanics/nut-wear";
import type { SizingOptions } from "./index";

export type UseName = NonNullable<SizingOptions["use"]>;

/** What an axis is for, and the options that an application engineer would set for it. */
export interface Use {
  readonly title: string;
  readonly purpose: string;
  /** `sets`, in a line. */
  readonly assumes: string;
  readonly sets: SizingOptions;
}

const FOR_ALL: SizingOptions = { rank: "drive", process: ["rolled"] };
const SLIDING = { ...FOR_ALL, max_rpm: 1500, pv_limit: "B", fi: INERTIA_FACTORS["start-stop"] } as const;

/** The static safety 2.5 is THK's. The rest, slenderness included, is our judgement. */
export const USES: Readonly<Record<UseName, Use>> = {
  positioning: {
    title: "Positioning",
    purpose: "Routers, stages, lasers",
    assumes: "Rolled ball screw, up to 3000 rpm, span up to 60 diameters, static safety 2.5",
    sets: { ...FOR_ALL, family: ["ball"], max_rpm: 3000, max_slenderness: 60, static_safety: 2.5 },
  },
  transfer: {
    title: "Transfer",
    purpose: "Handling, packaging, lifts with a brake",
    assumes: "Rolled ball screw, up to 4500 rpm, span up to 80 diameters",
    sets: { ...FOR_ALL, family: ["ball"], max_rpm: 4500, max_slenderness: 80 },
  },
  pressing: {
    title: "Pressing",
    purpose: "High force over a short time",
    assumes: "Any ball screw, up to 3000 rpm, span up to 60 diameters, static safety 3, life 1000 h",
    sets: {
      ...FOR_ALL,
      family: ["ball"],
      max_rpm: 3000,
      max_slenderness: 60,
      static_safety: 3,
      process: ["any"],
      life: 1000,
    },
  },
  lifting: {
    title: "Lifting",
    purpose: "Jacks and beds that hold without a brake",
    assumes: "Tr screw that holds at rest, up to 1500 rpm, start-stop for limited periods",
    sets: { ...SLIDING, family: ["trap"], self_locking: "at rest" },
  },
  adjusting: {
    title: "Adjusting",
    purpose: "Occasional moves",
    assumes: "Sliding screw, up to 1500 rpm, span up to 80 diameters, start-stop for limited periods",
    sets: { ...SLIDING, family: ["slide"], max_slenderness: 80 },
  },
  machining: {
    title: "Machining",
    purpose: "Mills, lathes, grinders",
    assumes: "Preloaded ball screw on a unit that passes, lost motion up to 50 µm, up to 3000 rpm",
    sets: {
      ...FOR_ALL,
      family: ["ball"],
      process: ["any"],
      preload: "least",
      max_lost_motion: 0.05,
      support: "any",
      max_rpm: 3000,
      static_safety: 2.5,
    },
  },
};

/** Zone B is for limited periods. That these end at half of the time is our judgement. */
export const ZONE_B_DUTY = 0.5;

/** Whether the options in force leave a thread's pV zone to the duty. */
export function isZoneByDuty({ use, duty, pv_limit }: SizingOptions): boolean {
  return use !== undefined && "pv_limit" in USES[use].sets && duty !== undefined && pv_limit === undefined;
}

/** The options in force: those that were given, and for the rest what `use` sets. */
export function withUse(options: SizingOptions): SizingOptions {
  // Lost motion cannot be had without a bearing.
  const needsUnit =
    options.max_lost_motion !== undefined && (options.support ?? options.bearing_stiffness) === undefined;
  if (needsUnit) return withUse({ ...options, support: "any" });
  if (options.use === undefined) return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const byDuty = isZoneByDuty(options) && { pv_limit: undefined };
  return { ...USES[options.use].sets, ...byDuty, ...Object.fromEntries(given) };
}

/** `use transfer (max_rpm 4500, max_slenderness 80)`: what it sets for the checks, where that is still in force. */
export function settingsOfUse(options: SizingOptions): string | undefined {
  if (options.use === undefined) return undefined;
  const inForce = Object.entries(USES[options.use].sets)
    .filter(([name, value]) => !(name in FOR_ALL) && name !== "family" && options[name as "use"] === value)
    .map((setting) => setting.join(" "));
  return inForce.length === 0 ? undefined : `use ${options.use} (${inForce.join(", ")})`;
}
