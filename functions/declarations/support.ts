import { ANY_SCOPE } from "../../src/catalog/lookup";
import { THK } from "../../src/catalog/tables/sources";
import { choiceOf } from "../../src/input/choice";
import { HOURS, LOAD, RPM } from "../../src/input/quantities";
import { speedAt } from "../../src/mechanics/drive";
import { supportFor } from "../../src/sizing/bearings/unit-checks";
import { DEFAULT_LIFE_H } from "../../src/sizing/options";
import { FIXED_UNITS, unitName } from "../../src/sizing/bearings/units";
import { part } from "../arguments/parts";
import { choice, optional, quantity } from "../arguments/plain";
import { valueFunction } from "../declaration";

const MAKERS = [...new Set(FIXED_UNITS.map(({ maker }) => maker))].sort();
const readMaker = choiceOf([...MAKERS, "all"], { Rexroth: "Bosch Bosch-Rexroth", all: "any" });

export const SUPPORT_FUNCTIONS = [
  valueFunction({
    name: "SCREW.SUPPORT",
    summary:
      "The smallest fixed support unit that its maker pairs with this screw's diameter, and that passes.",
    args: [
      part("part", ANY_SCOPE, "The screw.", (screw) => screw),
      quantity("load", LOAD, "Axial load. Its sign does not matter."),
      quantity("rpm", RPM, "Speed of the screw."),
      optional(quantity("life", HOURS, "Required life in running hours."), DEFAULT_LIFE_H),
      optional(choice("maker", readMaker, "Whose units to take."), "all"),
      optional(
        quantity("peak_load", LOAD, "Highest load, for the static check. The load is then the mean one."),
        undefined,
        "the load",
      ),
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
    returns: "the unit's maker and designation, as the option support takes them",
    formula:
      "The load is at most the permissible one, or else C₀ / 4. Life is (C / F)³ · 10⁶ turns. The speed is checked where a limit is printed, and the journal must be thinner than the root",
    limits:
      "Where no paired unit passes, it is one made for the nearest diameter: check the shoulder that the screw leaves. The smallest has the thinnest journal; then comes the screw's own maker, then the lowest rating. Makers rate one designation differently, and a trade BK12 need not carry what THK's does. Life is without the bearings' preload.",
    source: `${THK}, pp. A-805–A-806, and the support units in HIWIN's and Bosch Rexroth's ball screw catalogs`,
    keywords: "bearing block BK BF FK EK end journal",
    example: { args: ["KGT 16x5 FGR", 500, 1200, null, "THK"], result: "THK BK12" },
  }),
];
