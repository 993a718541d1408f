import { ANY_SCOPE, DEFAULT_LIFE_H, FIXED_UNITS, supportFor, unitName } from "../../src/core";
import { choiceOf } from "../../src/input/choice";
import { HOURS, LOAD, RPM } from "../../src/input/quantities";
import { speedAt } from "../../src/mechanics/drive";
import { part } from "../arguments/parts";
import { choice, optional, quantity } from "../arguments/plain";
import { valueFunction } from "../declaration";

const MAKERS = [...new Set(FIXED_UNITS.map(({ maker }) => maker))].sort();
const readMaker = choiceOf([...MAKERS, "all"], { Rexroth: "Bosch Bosch-Rexroth", all: "any" });

export const SUPPORT_FUNCTIONS = [
  valueFunction({
    name: "SCREW.SUPPORT",
    args: [
      part("part", ANY_SCOPE, (screw) => screw),
      quantity("load", LOAD),
      quantity("rpm", RPM),
      optional(quantity("life", HOURS), DEFAULT_LIFE_H),
      optional(choice("maker", readMaker), "all"),
      optional(quantity("peak_load", LOAD), undefined, "the load"),
    ],
    mostResults: 10_000,
    calculate(screw, loadN, rpm, life, maker, peak_load) {
      // No check of a unit looks at span or mounting.
      const loadCase = {
        loadN,
        speedMmS: speedAt(screw.lead_mm, rpm),
        spanMm: 1,
        mounting: "fixed-free",
      } as const;
      return unitName(supportFor(screw, loadCase, { life, peak_load }, maker === "all" ? undefined : maker));
    },
  }),
];
