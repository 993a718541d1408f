import { THK } from "../../src/core";
import { HOURS, UNSIGNED_LOAD } from "./arguments";
import type { HelpByName } from "./help";

export const SUPPORT_HELP: HelpByName = {
  "SCREW.SUPPORT": {
    summary:
      "The smallest fixed support unit that its maker pairs with this screw's diameter, and that passes.",
    args: {
      part: "The screw.",
      load: UNSIGNED_LOAD,
      rpm: "Speed of the screw.",
      life: HOURS,
      maker: "Whose units to take.",
      peak_load: "Highest load, for the static check. The load is then the mean one.",
    },
    returns: "the unit's maker and designation, as the option support takes them",
    formula:
      "The load is at most the permissible one, or else C₀ / 4. Life is (C / F)³ · 10⁶ turns. The speed is checked where a limit is printed, and the journal must be thinner than the root",
    limits:
      "Where no paired unit passes, it is one made for the nearest diameter: check the shoulder that the screw leaves. The smallest has the thinnest journal; then comes the screw's own maker, then the lowest rating. Makers rate one designation differently, and a trade BK12 need not carry what THK's does. Life is without the bearings' preload.",
    source: `${THK}, pp. A-805–A-806, and the support units in HIWIN's and Bosch Rexroth's ball screw catalogs`,
    keywords: "bearing block BK BF FK EK end journal",
    example: { args: ["KGT 16x5 FGR", 500, 1200, null, "THK"], result: "THK BK12" },
  },
};
