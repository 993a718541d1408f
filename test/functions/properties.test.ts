import fc from "fast-check";
import { MOUNTINGS, partsOfFamily } from "../../src";
import { call, column, expectNear, spill } from "../support/call";
import { between, holds } from "../support/fuzz";

const namesOf = (...families) => fc.constantFrom(...families.flatMap(partsOfFamily).map(({ part }) => part));
const [lead, load, rpm, root] = [between(1, 100), between(10, 1e5), between(1, 5000), between(3, 100)];
const mounting = fc.constantFrom(...MOUNTINGS);

describe("inverses round-trip", () => {
  test("speed and rpm", () => {
    holds(fc.property(lead, rpm, (p, n) => expectNear(call("SCREW.RPM", p, call("SCREW.SPEED", p, n)), n)));
  });

  test("torque and thrust", () => {
    holds(
      fc.property(namesOf("carry", "speedy", "trap"), load, (part, f) =>
        expectNear(call("SCREW.THRUST", part, call("SCREW.TORQUE", part, f)), f),
      ),
    );
  });

  test("whirling speed and span", () => {
    holds(
      fc.property(root, rpm, mounting, (d, n, ends) =>
        expectNear(call("SCREW.NPER", d, call("SCREW.MAXSPAN", d, n, ends), ends), n),
      ),
    );
  });

  test("life, required rating and highest load", () => {
    holds(
      fc.property(
        load,
        rpm,
        between(100, 1e5),
        between(1, 3),
        fc.constantFrom(90, 95, 0.99),
        (f, n, hours, fw, reliability) => {
          const rating = call("BALLSCREW.CREQ", f, n, hours, fw, reliability);
          expectNear(call("BALLSCREW.LH", rating, f, n, fw, reliability), hours);
          expectNear(call("BALLSCREW.FMAX", rating, n, hours, fw, reliability), f);
        },
      ),
    );
  });

  test.each([
    ["SPEEDY", "speedy"],
    ["RONDO", "rondo"],
  ])("%s's load and speed", (prefix, family) => {
    holds(
      fc.property(
        namesOf(family),
        fc.oneof(between(0.08, 0.95), fc.constantFrom(0.08, 0.45, 0.95)),
        (part, factor) => {
          const f = factor * call("CATALOG.GET", part, "C0");
          expectNear(call(`${prefix}.FPER`, part, call(`${prefix}.VMAX`, part, f)), f);
        },
      ),
    );
  });

  test("pV and nut length", () => {
    holds(
      fc.property(namesOf("trap"), load, between(1, 200), between(5, 250), (thread, f, v, pv) =>
        expectNear(call("TRAP.PV", thread, f, v, call("TRAP.NUTLENGTH", thread, f, v, pv, 10000)), pv),
      ),
    );
  });
});

test("twice the load gives an eighth of the life", () => {
  holds(
    fc.property(namesOf("carry", "speedline", "wmh"), load, (part, f) =>
      expectNear(call("BALLSCREW.L10", part, 2 * f), call("BALLSCREW.L10", part, f) / 8),
    ),
  );
});

test("a part stands for its numbers", () => {
  holds(
    fc.property(namesOf("carry", "speedline"), load, mounting, (part, f, ends) => {
      const [c, p, d2] = spill("CATALOG.GET", part, [["Cdyn", "p", "d2"]])[0];
      expect(call("BALLSCREW.LKM", part, f)).toBe(call("BALLSCREW.LKM", c, f, p));
      expect(call("SCREW.BUCKLING", part, 700, ends)).toBe(call("SCREW.BUCKLING", d2, 700, ends));
    }),
  );
});

test("a spill equals its single calls, whatever it mixes", () => {
  const first = fc.oneof(
    namesOf("carry", "trap", "speedy"),
    root,
    fc.constantFrom("16x5", "KGT 16x5 FGR", "13 mm", "no such 1", true),
  );
  const row = fc.tuple(
    first,
    fc.oneof(between(100, 3000), fc.constant("1 m")),
    fc.constantFrom(...MOUNTINGS, 2),
    fc.constantFrom(null, 0.5),
  );
  holds(
    fc.property(fc.array(row, { minLength: 2, maxLength: 8 }), (rows) => {
      const ranges = [0, 1, 2, 3].map((index) => column(...rows.map((cells) => cells[index])));
      expect(spill("SCREW.NPER", ...ranges)).toEqual(rows.map((cells) => [call("SCREW.NPER", ...cells)]));
    }),
  );
});
