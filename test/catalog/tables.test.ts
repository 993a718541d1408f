import { partsOfFamily } from "../../src";
import { firstParts, SERIES_OF } from "../../src/catalog/catalog";
import { records } from "../support/call";

const parts: any[] = [...firstParts()];
const of = (...families) => parts.filter(({ family }) => families.includes(family));
/** The names of the rows that break a rule. */
const breaking = (rows, rule) => rows.filter((row) => !rule(row)).map(({ part }) => part);
const having = (field) => parts.filter((part) => part[field] !== undefined);
const isNear = (a, b, by = 1e-6) => Math.abs(a - b) <= by;
const isDoubted = (part) => /Doubtful/.test(part.note);

test("the tables have the catalogs' rows", () => {
  const count = (rows, key) =>
    Object.fromEntries(
      [...new Set(rows.map(key))].map((value) => [value, rows.filter((row) => key(row) === value).length]),
    );
  expect(count(of("speedy"), (part) => part.hand)).toEqual({ RH: 77, LH: 24 });
  expect(count(of("rondo"), (part) => part.hand)).toEqual({ RH: 10, LH: 8 });
  expect(count(of("carry", "speedline", "wmh"), (part) => part.nut_type)).toEqual({
    ...{ ZYI: 27, ZYR: 16, FGI: 33, FGR: 57, FBI: 14, FBR: 25, ZYE: 7, FBE: 7 },
    ...{ FSI: 15, FSR: 12, FSC: 9, FSH: 6, RSB: 11, SSV: 8 },
  });
  expect([of("trap").length, having("axial_play_max_mm").length]).toEqual([74, 73]);
  expect([
    of("wmh-shaft").length,
    new Set(of("wmh-shaft").map((part) => `${part.nominal_mm}x${part.lead_mm}`)).size,
  ]).toEqual([124, 29]);
  expect(new Set(parts.map(({ part }) => part)).size).toBe(parts.length);
});

test("every row fills its columns, with one type to a column and no figure at or below 0", () => {
  for (const { columns, rows } of Object.values(SERIES_OF).flat()) {
    expect(
      rows.filter(
        (row) =>
          row.length !== columns.length && !(columns.at(-1) === "note" && row.length === columns.length - 1),
      ),
    ).toEqual([]);
    for (const [index, field] of columns.entries()) {
      const values = rows.map((row) => row[index]).filter((value) => value !== undefined);
      expect(new Set(values.map((value) => typeof value)).size).toBeLessThan(2);
      if (field !== "drawing_M_mm")
        expect(values.filter((value) => typeof value === "number" && value <= 0)).toEqual([]);
    }
  }
});

describe("physical sense", () => {
  test("the root lies inside the outside diameter, which is near the nominal one", () => {
    expect(breaking(parts, (part) => part.root_mm < (part.outer_mm ?? part.nominal_mm))).toEqual([
      "R36-10B2-SSV",
    ]);
    expect(breaking(having("root_mm"), (part) => part.root_mm > 0.6 * part.nominal_mm)).toEqual([]);
    expect(
      breaking(having("outer_mm"), (part) =>
        isNear(part.outer_mm, part.nominal_mm, part.family === "speedy" ? 1.4 + 1e-9 : 0.8 + 1e-9),
      ),
    ).toEqual([]);
  });

  test("a designation gives the row's diameter and lead", () => {
    const matches = ({ part, nominal_mm, lead_mm }) => {
      const [diameter, lead] = part.match(/[\d.]+/g).map(Number);
      return diameter === nominal_mm && isNear(lead, lead_mm, 0.05);
    };
    expect(breaking(parts, matches)).toEqual([]);
    expect(breaking(of("wmh-shaft"), ({ part, length_mm }) => Number(part.slice(-4)) === length_mm)).toEqual(
      [],
    );
  });

  test("a nut is larger than its screw, and its holes lie between its body and its flange's rim", () => {
    expect(
      breaking(having("nut_diameter_mm"), (part) => part.nut_diameter_mm >= 1.25 * part.nominal_mm),
    ).toEqual([]);
    expect(
      breaking(having("flange_mm"), (part) => part.bolt_circle_mm + part.bolt_hole_mm < part.flange_mm),
    ).toEqual([]);
    expect(
      breaking(having("flange_mm"), (part) => part.bolt_circle_mm - part.bolt_hole_mm > part.nut_diameter_mm),
    ).toEqual([]);
    expect(
      breaking(having("flange_mm"), (part) => part.flange_thickness_mm < part.nut_length_mm / 2),
    ).toEqual([]);
    expect(
      breaking(
        having("flange_width_mm"),
        (part) => part.flange_width_mm > part.nut_diameter_mm && part.flange_width_mm < part.flange_mm,
      ),
    ).toEqual([]);
    expect(
      breaking(having("body_diameter_mm"), (part) =>
        isNear(part.nut_diameter_mm - part.body_diameter_mm, 0.3, 0.21),
      ),
    ).toEqual([]);
    const threadMm = (part) => parseFloat(part.mounting_thread.slice(1));
    expect(
      breaking(
        having("mounting_thread"),
        (part) => threadMm(part) > part.nominal_mm && threadMm(part) < part.nut_diameter_mm,
      ),
    ).toEqual([]);
  });

  test("a ball fits its lead, and the static rating is 1.3 to 4.5 times the dynamic one", () => {
    expect(breaking(having("ball_diameter_mm"), (part) => part.ball_diameter_mm < part.lead_mm)).toEqual([
      "R32-5B1-SSV",
    ]);
    expect(breaking(having("dynamic_N"), (part) => isNear(part.static_N / part.dynamic_N, 2.9, 1.6))).toEqual(
      [],
    );
  });

  test("a left-hand row repeats its right-hand twin", () => {
    const figures = (part) => JSON.stringify({ ...part, part: "", hand: "", on_request: "" });
    const rightHand = new Set(parts.filter(({ hand }) => hand === "RH").map(figures));
    expect(breaking(parts, (part) => rightHand.has(figures(part)))).toEqual(["KGT 16x2 FGI LH 3 N"]);
  });
});

describe("every outlier of a series is marked as doubtful", () => {
  const unmarked = (rows, rule) => {
    const outliers = rows.filter((row) => !rule(row));
    expect(outliers.length).toBeGreaterThan(0);
    return breaking(outliers, isDoubted);
  };

  test("Speedy: the thread depth goes with the pitch", () => {
    expect(
      unmarked(of("speedy"), (part) =>
        isNear((part.outer_mm - part.root_mm) / (part.lead_mm / part.starts), 1, 0.55),
      ),
    ).toEqual([]);
  });

  test("WMH: the root is about one ball below the nominal diameter", () => {
    const rows = having("root_mm").filter((part) => part.maker === "WMH Herion" && part.ball_diameter_mm > 2);
    expect(
      unmarked(rows, (part) => isNear((part.nominal_mm - part.root_mm) / part.ball_diameter_mm, 0.85, 0.2)),
    ).toEqual([]);
  });

  test("WMH: the FSC table's root is its ball circle less one ball", () => {
    expect(
      unmarked(having("ball_circle_mm"), (part) =>
        isNear(part.ball_circle_mm - part.ball_diameter_mm, part.nut_table_root_mm, 0.25),
      ),
    ).toEqual([]);
  });

  test("Carry: nuts with the same screw and ratings have the same turns", () => {
    const key = (part) => [part.nominal_mm, part.lead_mm, part.dynamic_N].join();
    const rows = of("carry").filter((part) => !isDoubted(part));
    expect(
      breaking(rows, (part) =>
        rows.every((other) => key(other) !== key(part) || other.circuits === part.circuits),
      ),
    ).toEqual([]);
  });
});

describe("Conti against ISO 2904", () => {
  const threads = partsOfFamily("trap") as any[];
  const nuts = having("axial_play_max_mm");
  const clearance = ({ pitch_mm }) => (pitch_mm <= 5 ? 0.25 : pitch_mm <= 12 ? 0.5 : 1);

  test("the basic dimensions follow from diameter and pitch", () => {
    expect(
      breaking(threads, (t) => t.lead_mm === t.pitch_mm * t.starts && t.thread_overlap_mm === t.pitch_mm / 2),
    ).toEqual([]);
    expect(
      breaking(
        threads,
        (t) => t.outer_mm === t.nominal_mm && t.root_mm === t.nominal_mm - t.pitch_mm - 2 * clearance(t),
      ),
    ).toEqual([]);
    expect(
      breaking(
        nuts,
        (t) =>
          t.nut_major_mm === t.nominal_mm + 2 * clearance(t) && t.nut_minor_mm === t.nominal_mm - t.pitch_mm,
      ),
    ).toEqual([]);
    expect(breaking(nuts, (t) => t.nut_pitch_diameter_mm === t.nominal_mm - t.pitch_mm / 2)).toEqual([]);
  });

  test("each tolerance is under 1.01 mm and on the side that gives play", () => {
    const ordered = (...values) =>
      values.slice(1).every((value, index) => isNear(value - values[index], 0.53, 0.48));
    expect(
      breaking(threads, (t) => ordered(t.outer_min_mm, t.outer_mm) && ordered(t.root_min_mm, t.root_mm)),
    ).toEqual([]);
    expect(
      breaking(threads, (t) =>
        ordered(t.pitch_diameter_min_mm, t.pitch_diameter_max_mm, t.pitch_diameter_mm),
      ),
    ).toEqual([]);
    expect(
      breaking(
        nuts,
        (t) =>
          ordered(t.nut_pitch_diameter_mm, t.nut_pitch_diameter_max_mm) &&
          ordered(t.nut_minor_mm, t.nut_minor_max_mm),
      ),
    ).toEqual([]);
  });

  test("the play columns follow from the pitch diameters and the 15° flank", () => {
    const axial = (radial) => radial * Math.tan(Math.PI / 12);
    expect(
      breaking(nuts, (t) => isNear(t.radial_play_min_mm, t.nut_pitch_diameter_mm - t.pitch_diameter_max_mm)),
    ).toEqual([]);
    expect(
      breaking(nuts, (t) =>
        isNear(t.radial_play_max_mm, t.nut_pitch_diameter_max_mm - t.pitch_diameter_min_mm),
      ),
    ).toEqual([]);
    expect(breaking(nuts, (t) => isNear(t.axial_play_min_mm, axial(t.radial_play_min_mm), 0.001))).toEqual(
      [],
    );
    expect(breaking(nuts, (t) => isNear(t.axial_play_max_mm, axial(t.radial_play_max_mm), 0.001))).toEqual(
      [],
    );
  });

  test("the printed second moment is at most 10 % above the computed one", () => {
    expect(
      breaking(threads, (t) => isNear(t.printed_second_moment_mm4 / t.second_moment_mm4, 1.045, 0.055)),
    ).toEqual([]);
  });
});

test("WMH's overviews cover its stock shafts", () => {
  const rolled = records("CATALOG.TABLE", "wmh-preferred", undefined, "rolled=TRUE").map(
    (row) => `${row.nominal_mm}x${row.lead_mm}`,
  );
  expect(breaking(of("wmh-shaft"), (part) => rolled.includes(`${part.nominal_mm}x${part.lead_mm}`))).toEqual(
    [],
  );
  expect(
    records("CATALOG.TABLE", "wmh-lengths", "accuracy, length_mm", "process=whirled; nominal_mm=80"),
  ).toEqual([
    { accuracy: "IT5", length_mm: 5500 },
    { accuracy: "T5", length_mm: 8000 },
    { accuracy: "T7", length_mm: 12000 },
  ]);
});
