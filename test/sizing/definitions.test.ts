import fc from "fast-check";
import { catalogParts, checkScrew, MOUNTINGS } from "../../src";
import { mechanismOf } from "../../src/catalog/part";
import { call, expectNear } from "../support/call";
import { between, holds } from "../support/fuzz";

// The single functions have their own formulas in src/mechanics, which the makers' examples vouch for.

const parts = (mechanism) =>
  fc.constantFrom(
    ...catalogParts().filter((part) => mechanismOf(part) === mechanism && part.root_mm && !part.length_mm),
  );
const loadCase = fc.record({
  loadN: between(20, 5e4),
  speedMmS: between(2, 300),
  spanMm: between(100, 3000),
  mounting: fc.constantFrom(...MOUNTINGS),
});

test.each(["ball", "polymer", "trap"])(
  "the checks of a %s screw agree with the single functions",
  (mechanism) => {
    holds(
      fc.property(parts(mechanism), loadCase, ({ part, family, nominal_mm, nut_form = "" }, given) => {
        const { loadN, speedMmS, spanMm, mounting } = given;
        const { checks } = checkScrew(part, given, { yield: 350, max_sag: 1, reliability: 97 });
        const of = (name) => checks.find(({ check }) => check === name)!;
        const torque = call("SCREW.TORQUE", part, loadN);
        expectNear(of("whirling").limit, call("SCREW.NPER", part, spanMm, mounting));
        expectNear(of("buckling").limit, call("SCREW.BUCKLING", part, spanMm, mounting, 3, 350));
        expectNear(of("combined stress").demand, call("SCREW.STRESS", part, loadN, torque));
        expectNear(of("sag").demand, call("SCREW.SAG", part, spanMm, mounting));
        if (mechanism === "ball") {
          const rpm = call("SCREW.RPM", part, speedMmS);
          // known-facts.test.ts holds a preloaded nut to BALLSCREW.LIFE.
          if (!/double|preload/.test(nut_form))
            expectNear(of("life").limit, 0.44 * call("BALLSCREW.LH", part, loadN, rpm));
        } else if (mechanism === "trap") {
          expectNear(of("pV").demand, call("TRAP.PV", part, loadN, speedMmS, 3 * nominal_mm));
        } else {
          const permissible = call(`${family.toUpperCase()}.FPER`, part, speedMmS);
          if (typeof permissible === "number") expectNear(of("permissible load").limit, permissible);
          else expect(of("permissible load").verdict).toBe("not checked");
        }
      }),
      60,
    );
  },
);

test.each([
  ["fixed-fixed", 1 / 384],
  ["fixed-supported", 1 / 185],
  ["supported-supported", 5 / 384],
  ["fixed-free", 1 / 8],
])("a %s shaft sags as a beam of its root, with the weight of its mean diameter", (mounting, k) => {
  const weightPerMm = 7850e-9 * 9.80665 * (Math.PI / 4) * ((15.7 + 13) / 2) ** 2;
  const expected = (k * weightPerMm * 1200 ** 4) / (210_000 * (Math.PI / 64) * 13 ** 4);
  expectNear(call("SCREW.SAG", "KGT 16x5 FGR", 1200, mounting), expected);
});
