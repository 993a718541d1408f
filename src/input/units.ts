import { BoundedCache } from "../cache";

/** A kind of quantity, with the unit that a bare number is in. */
export interface Dimension {
  /** For messages: `a force`. */
  readonly noun: string;
  readonly unit: string;
  /** The unit as the end of a name: `mm_s`. */
  readonly suffix: string;
  /** The usual units, for messages. */
  readonly usual: string;
  readonly converters: ReadonlyMap<string, (value: number) => number>;
}

type Conversion = number | ((value: number) => number);

export const MM_PER_INCH = 25.4;
export const STANDARD_GRAVITY = 9.80665;
const KG_PER_POUND = 0.45359237;
const N_PER_LBF = KG_PER_POUND * STANDARD_GRAVITY;
const NM_PER_LBF_INCH = (N_PER_LBF * MM_PER_INCH) / 1000;
const MPA_PER_PSI = N_PER_LBF / MM_PER_INCH ** 2;

/** A unit without what does not matter in it: case, spaces and multiplication marks. */
function plainUnit(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/[µμ]/g, "u")
    .replace(/''/g, '"')
    .replace(/ per /g, "/")
    .replace(/[\s·⋅•*×.^()]|-(?!1)/g, "")
    .replace(/^1\//, "/");
}

const unitKeys = new BoundedCache<string, string>(1000);

export function unitKey(unit: string): string {
  return unitKeys.get(unit, plainUnit);
}

function dimension(
  [noun, unit, suffix, usual]: readonly [string, string, string, string],
  conversions: Readonly<Record<string, Conversion>>,
): Dimension {
  const converters = new Map<string, (value: number) => number>();
  for (const [names, conversion] of Object.entries(conversions)) {
    const convert = typeof conversion === "number" ? (value: number) => value * conversion : conversion;
    for (const name of names.split(" ")) converters.set(name, convert);
  }
  return { noun, unit, suffix, usual, converters };
}

function scaled(conversions: Readonly<Record<string, number>>, by: number): Record<string, number> {
  return Object.fromEntries(Object.entries(conversions).map(([names, factor]) => [names, factor * by]));
}

const MM_PER_SECOND = {
  "mm/s mm/sec": 1,
  "cm/s": 10,
  "m/s m/sec": 1000,
  "mm/min": 1 / 60,
  "cm/min": 10 / 60,
  "m/min": 1000 / 60,
  "km/h": 1e6 / 3600,
  'in/s in/sec inch/s "/s ips': MM_PER_INCH,
  'in/min inch/min "/min ipm': MM_PER_INCH / 60,
  "ft/s fps": 12 * MM_PER_INCH,
  "ft/min fpm": (12 * MM_PER_INCH) / 60,
};

const MILLIMETRES = {
  "mm mm/rev mm/u": 1,
  um: 0.001,
  cm: 10,
  m: 1000,
  'in inch inches " zoll in/rev': MM_PER_INCH,
  "ft foot feet": 12 * MM_PER_INCH,
};

const SECONDS = {
  "s sec secs second seconds sek": 1,
  ms: 0.001,
  "min mins minute minutes": 60,
  "h hr hrs hour hours std stunden": 3600,
};

export const DIMENSIONS = {
  length: dimension(["a length", "mm", "mm", "mm, cm, m or in"], MILLIMETRES),
  lead: dimension(["a lead", "mm", "mm", "mm, in or tpi"], {
    ...MILLIMETRES,
    "tpi threads/in threads/inch turns/in turns/inch": (turns) => MM_PER_INCH / turns,
  }),
  force: dimension(["a force", "N", "N", "N, kN, kgf or lbf"], {
    "n newton newtons": 1,
    dan: 10,
    kn: 1000,
    "kgf kp": STANDARD_GRAVITY,
    tf: 1000 * STANDARD_GRAVITY,
    "lbf lb lbs pound pounds poundforce poundsforce": N_PER_LBF,
    "kip kips": 1000 * N_PER_LBF,
    ozf: N_PER_LBF / 16,
  }),
  speed: dimension(["a speed", "mm/s", "mm_s", "mm/s, m/s, m/min or in/s"], MM_PER_SECOND),
  slidingSpeed: dimension(["a speed", "m/min", "m_min", "m/min, m/s or ft/min"], {
    ...scaled(MM_PER_SECOND, 60 / 1000),
    "m/min": 1,
  }),
  rotation: dimension(["a rotational speed", "rpm", "rpm", "rpm, rev/s or rad/s"], {
    "rpm /min min-1 u/min r/min rev/min upm tr/min t/min tours/min giri/min": 1,
    "rps rev/s u/s /s s-1": 60,
    "rad/s": 30 / Math.PI,
  }),
  torque: dimension(["a torque", "N·m", "Nm", "N·m, N·mm, kgf·cm or lbf·in"], {
    "nm newtonmeter newtonmeters newtonmetre newtonmetres": 1,
    ncm: 0.01,
    "nmm mnm": 0.001,
    danm: 10,
    knm: 1000,
    "kgfm kgm kpm": STANDARD_GRAVITY,
    "kgfcm kgcm kpcm kg/cm kgf/cm": STANDARD_GRAVITY / 100,
    "kgfmm kgmm kpmm": STANDARD_GRAVITY / 1000,
    "gfcm gcm": STANDARD_GRAVITY / 1e5,
    "lbfin lbin inlbf inlb inlbs inchpounds poundinches": NM_PER_LBF_INCH,
    "lbfft lbft ftlbf ftlb ftlbs footpounds poundfeet": 12 * NM_PER_LBF_INCH,
    "ozfin ozin inoz oz/in": NM_PER_LBF_INCH / 16,
  }),
  power: dimension(["a power", "kW", "kW", "kW, W or hp"], {
    kw: 1,
    w: 0.001,
    hp: (550 * 12 * NM_PER_LBF_INCH) / 1000,
  }),
  time: dimension(["a time", "s", "s", "s, ms or min"], SECONDS),
  life: dimension(["a time", "h", "h", "h or min"], scaled(SECONDS, 1 / 3600)),
  mass: dimension(["a mass", "kg", "kg", "kg, g, t or lb"], {
    kg: 1,
    g: 0.001,
    t: 1000,
    "lb lbs lbm pound pounds": KG_PER_POUND,
  }),
  // After the mass, so that a lone g is a gram.
  acceleration: dimension(["an acceleration", "mm/s²", "mm_s2", "mm/s², m/s², in/s² or g"], {
    "mm/s2 mm/sec2 mm/s/s": 1,
    "cm/s2": 10,
    "m/s2 m/sec2 m/s/s ms-2": 1000,
    "in/s2 in/sec2 in/s/s": MM_PER_INCH,
    "ft/s2": 12 * MM_PER_INCH,
    g: 1000 * STANDARD_GRAVITY,
  }),
  angle: dimension(["an angle", "°", "deg", "° or rad"], {
    "° deg degree degrees grad": 1,
    rad: 180 / Math.PI,
    mrad: 0.18 / Math.PI,
    "arcmin arcminute arcminutes": 1 / 60,
    "arcsec arcsecond arcseconds": 1 / 3600,
  }),
  area: dimension(["an area", "mm²", "mm2", "mm2, cm2 or in2"], {
    mm2: 1,
    cm2: 100,
    m2: 1e6,
    in2: MM_PER_INCH ** 2,
  }),
  pressure: dimension(["a pressure", "N/mm²", "N_mm2", "N/mm2, MPa or psi"], {
    "n/mm2 mpa": 1,
    "kgf/mm2": STANDARD_GRAVITY,
    "psi lbf/in2": MPA_PER_PSI,
    "ksi kpsi": 1000 * MPA_PER_PSI,
  }),
  pv: dimension(["a pV value", "N/mm²·m/min", "Nmm2_m_min", "N/mm2·m/min, MPa·m/s or psi·ft/min"], {
    "n/mm2m/min mpam/min": 1,
    "n/mm2m/s mpam/s": 60,
    "psift/min psifpm": MPA_PER_PSI * 0.3048,
  }),
  stiffness: dimension(["a stiffness", "N/µm", "N_um", "N/µm, N/mm or kgf/µm"], {
    "n/um kn/mm": 1,
    "n/mm": 0.001,
    "kn/um": 1000,
    "kgf/um": STANDARD_GRAVITY,
    "lbf/in": N_PER_LBF / MM_PER_INCH / 1000,
  }),
  inertia: dimension(["an inertia", "kg·m²", "kgm2", "kg·m2, kg·cm2 or g·cm2"], {
    kgm2: 1,
    kgcm2: 1e-4,
    kgmm2: 1e-6,
    gcm2: 1e-7,
    lbin2: KG_PER_POUND * (MM_PER_INCH / 1000) ** 2,
  }),
  temperature: dimension(["a temperature", "°C", "C", "°C, °F or K"], {
    "°c c degc": 1,
    "°f f degf": (fahrenheit) => (fahrenheit - 32) / 1.8,
    k: (kelvin) => kelvin - 273.15,
  }),
  warming: dimension(["a temperature", "K", "K", "K, °C or °F"], { "k °c c degc": 1, "°f f degf": 1 / 1.8 }),
  expansion: dimension(["an expansion coefficient", "1/K", "per_K", "1/K or µm/m/K"], {
    "/k k-1 /°c": 1,
    "um/m/k um/mk ppm/k": 1e-6,
  }),
  factor: dimension(["a plain number", "", "", "no unit, or %"], { "%": (percent) => percent / 100 }),
  count: dimension(["a plain number", "", "", "no unit"], {}),
} as const;

const ALL_DIMENSIONS: readonly Dimension[] = Object.values(DIMENSIONS);

/** The first kind of quantity that has this unit. */
export function dimensionOf(unit: string): Dimension | undefined {
  const key = unitKey(unit);
  return ALL_DIMENSIONS.find(({ converters }) => converters.has(key));
}
