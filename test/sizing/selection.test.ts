import fc from "fast-check";
import { checkScrew, MOUNTINGS, selectScrews, USES } from "../../src";
import { call, column, expectRefusal, records, spill } from "../support/call";
import { between, holds } from "../support/fuzz";

const loadCase = fc.tuple(
  between(20, 2e5),
  between(2, 3000),
  between(100, 5000),
  fc.constantFrom(...MOUNTINGS),
);
const options = fc.constantFrom(
  "",
  "life=2000; peak_load=3 kN",
  "duty=50%; tension",
  "max_rpm=1500; max_torque=5; temperature=70",
  "self_locking",
  "pv_limit=B; on_request",
  "stroke=400; life=1e6 cycles; end_length=300; temperature=-30",
  "steps=100% @ 2% | 10% @ 100%; yield=400; max_sag=0.3; life=2000 km",
  "support=THK BK20; max_backlash=0.1; max_slenderness=50",
);
const catalog = records("CATALOG.TABLE", "all", "part, nominal_mm, on_request", "hand=RH; family<>wmh-shaft");
const names = column(...catalog.map(({ part }) => part));
const torques = spill("SCREW.TORQUE", names, 1).flat();

const competing = (option) =>
  records(
    "SCREW.SELECT",
    1,
    0.1,
    500,
    "fixed-fixed",
    `${option.split(";")[0]}; max_slenderness=1000; limit=1000`,
  ).map(({ part }) => [part]);

test("BEST is SELECT's first row, and what a search through every part finds", () => {
  let solved = 0;
  holds(
    fc.property(loadCase, options, (given, requirement) => {
      const option = `${requirement}; maker=all`;
      const utilizations = spill("SCREW.UTILIZATION", names, ...given, option).flat();
      const checked = catalog
        .map((row, index) => ({ ...row, torque: torques[index], utilization: utilizations[index] }))
        .filter(
          (row) => typeof row.utilization === "number" && (!row.on_request || option.includes("on_request")),
        )
        .sort((a, b) => a.nominal_mm - b.nominal_mm || a.torque - b.torque || (a.part < b.part ? -1 : 1));
      const best = call("SCREW.BEST", ...given, option);
      const passing = checked.filter(({ utilization }) => utilization <= 1);
      if (passing.length === 0) {
        const nearest = checked.reduce((first, other) =>
          other.utilization < first.utilization ? other : first,
        );
        return expectRefusal(best, "#N/A", `The nearest is ${nearest.part},`);
      }
      solved++;
      expect(best).toBe(passing[0].part);
      expect(records("SCREW.SELECT", ...given, option).map(({ part }) => part)).toEqual(
        passing.slice(0, 20).map(({ part }) => part),
      );
    }),
    60,
  );
  expect(solved).toBeGreaterThan(25);
});

test("BEST is SELECT's first row under every use, on the very limits too", () => {
  const onLimits = fc.tuple(
    between(20, 2e4),
    fc.constantFrom(250, 500, 750),
    fc.constantFrom(960, 1200, 1600),
  );
  holds(
    fc.property(
      fc.oneof(
        loadCase,
        onLimits.map((figures) => [...figures, "fixed-fixed"]),
      ),
      fc.constantFrom(...Object.keys(USES)),
      fc.integer({ min: 100, max: 50_000 }),
      (given, use, life) => {
        const args = [...given, `use=${use}; life=${life}; limit=1`];
        const [best, rows] = [call("SCREW.BEST", ...args), call("SCREW.SELECT", ...args)];
        expect(best).toEqual(Array.isArray(rows) ? rows[1][0] : rows);
      },
    ),
  );
});

test.each([
  "family=polymer; static_safety=2",
  "use=adjusting; steps=100% @ 5% | 40% @ 50% | 10% @ 100%; load_factor=1.5",
  "family=trap; yield=200; temperature=100; pv_limit=C; peak_load=900",
])("with %p, what BEST learns from one row holds for its neighbours", (option) => {
  const rows = fc.sample(fc.tuple(between(300, 3e4), between(200, 240), between(600, 720)), {
    seed: 1,
    numRuns: 150,
  });
  const columns = [0, 1, 2].map((at) => column(...rows.map((row) => row[at])));
  const parts = competing(option);
  const mountings = rows.map((_, row) => MOUNTINGS[row % 4]);
  const best = spill("SCREW.BEST", ...columns, column(...mountings), option).flat();
  rows.forEach((row, at) => {
    const given = [...row, mountings[at], `${option}; limit=1`];
    const selected = call("SCREW.SELECT", ...given);
    if (Array.isArray(selected)) expect(best[at]).toBe(selected[1][0]);
    else {
      const utilizations = spill("SCREW.UTILIZATION", parts, ...given).flat();
      const least = Math.min(...utilizations.filter((each) => typeof each === "number"));
      const [, nearest] = /nearest is (.*), which/.exec(best[at].message)!;
      expect(call("SCREW.UTILIZATION", nearest, ...given)).toBe(least);
    }
  });
});

test("every selected part passes CHECK, with the utilization and the governing check that SELECT gives", () => {
  holds(
    fc.property(
      loadCase,
      fc.oneof(options, fc.constantFrom("nut=bronze", "hand=LH", "nut=60; family=trap")),
      (given, option) => {
        if (typeof call("SCREW.BEST", ...given, option) !== "string") return;
        for (const row of records("SCREW.SELECT", ...given, `${option}; limit=5`)) {
          const checks = records("SCREW.CHECK", row.part, ...given, option);
          expect(checks.filter(({ verdict }) => verdict !== "pass")).toEqual([]);
          expect(Math.max(...checks.map(({ utilization }) => utilization))).toBe(row.utilization);
          expect(checks.find(({ check }) => check === row.governing).utilization).toBe(row.utilization);
        }
      },
    ),
  );
});

test.each([
  ["load", 0],
  ["speed", 1],
  ["span", 2],
])("more %s never lowers a utilization", (input, position) => {
  holds(
    fc.property(
      fc.constantFrom(...names.flat()),
      loadCase,
      options,
      between(1, 10),
      (part, given, option, factor) => {
        const args = given.map((value: any, index) =>
          index === position ? column(value, value * factor) : value,
        );
        const [less, more] = spill("SCREW.UTILIZATION", part, ...args, option).flat();
        // Only a speed, or a span beyond every maker's lengths, can carry a part beyond the data.
        if (typeof more !== "number")
          return (
            typeof less !== "number" ||
            input === "speed" ||
            (input === "span" && /usual length/.test(more.message))
          );
        // A longer span gives the nut more room.
        return (
          more >= less * (1 - 1e-12) ||
          (input === "span" && call("SCREW.FIGURE", part, "governing", ...given, option) === "nut fits")
        );
      },
    ),
    500,
  );
});

const select = (option) => records("SCREW.SELECT", 800, 50, 500, "fixed-fixed", `${option}; limit=1000`);
const distinct = (rows, field) =>
  new Set(spill("CATALOG.GET", column(...rows.map(({ part }) => part)), field).flat());

test.each([
  ["family=ball", "family", ["carry", "speedline", "wmh"]],
  ["family=slide", "family", ["speedy", "rondo", "trap"]],
  ["family=speedline, trap", "family", ["speedline", "trap"]],
  ["maker=wmh", "maker", ["WMH Herion"]],
  ["hand=LH", "hand", ["LH"]],
  ["nut=FSI", "nut_type", ["FSI"]],
  ["nut=bronze; family=speedy", "nut_type", ["SBM"]],
  ["duty=50%; family=slide", "family", ["trap"]],
  ["", "on_request", [false]],
  ["on_request=TRUE", "on_request", [false, true]],
])("%p leaves the %s values %j", (option, field, values) => {
  expect(distinct(select(option), field)).toEqual(new Set(values));
});

test("ranking by torque or by life", () => {
  const torques = select("rank=torque").map((row) => row.torque_Nm);
  expect(torques).toEqual([...torques].sort((a, b) => a - b));
  const lives = select("rank=life").map((row) => Number(Number(row.life_h).toPrecision(12)));
  expect(lives).toEqual([...lives].sort((a, b) => b - a));
});

test("SELECT names what it assumed", () => {
  expect(select("family=speedy")[0].assumed).toMatch(/10 % duty.*inferred/);
  expect(select("family=trap")[0].assumed).toContain("bronze nut 3·d long");
  expect(select("family=speedy; duty=5%")[0].assumed).not.toContain("duty");
});

test("where nothing passes, the nearest part is named with what it fails and by how much", () => {
  // The strongest Rondo carries 0.95 · 5000 N.
  expectRefusal(
    call("SCREW.BEST", 5700, 1, 100, 1, "family=rondo"),
    "#N/A",
    "RGS 16x5",
    "load by 20 %",
    "4750 N",
  );
  expectRefusal(
    call("SCREW.SELECT", 100, 1, 100, 1, "family=rondo; duty=0.5"),
    "#N/A",
    "No part could be checked",
    "10 % duty",
  );
  expectRefusal(call("SCREW.BEST", 100, 1, 100, 1, "family=wmh; hand=LH"), "#N/A", "Relax");
  expectRefusal(call("SCREW.BEST", 100, 1, 100, 1, "maker=Nobody"), "#VALUE!", "Eichenberger");
});

test("the library gives what the worksheet gives, and checks its input", () => {
  const given = { loadN: 800, speedMmS: 50, spanMm: 500, mounting: "fixed-fixed" } as const;
  const ranked = selectScrews(given, { family: "ball", life: "5000 h" });
  expect(ranked.map(({ part }) => part.part)).toEqual(
    select("family=ball; life=5000")
      .slice(0, 20)
      .map(({ part }) => part),
  );
  expect(checkScrew("KGT 16x5 FGR", given)).toMatchObject({ verdict: "pass", rpm: 600, lifeH: 93750 });
  expect(() => checkScrew("KGT 16x5 FGR", { ...given, loadN: NaN })).toThrow("loadN");
  expect(() => checkScrew("Tr30x6", given, { buckling_mounting: 4 })).toThrow("Conti numbers");
  expect(() => selectScrews(given, { family: "trap", buckling_mounting: 4 })).toThrow("Conti numbers");
});
