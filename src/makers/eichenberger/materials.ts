// From the Main Catalogue, pp. 36, 37, 50, 74, 75 and 84.

import { NO_SOLID_LUBRICANT } from "../model-parts";
import type { Row } from "../series";

const GREASE = "Klüber Microlube GBU Y 131";
const BRONZE = "bronze CuSn12 (2.1052)";

export const NUT_MATERIALS: Readonly<Record<string, string>> = {
  SFM: "POM-C",
  SFV: "POM-C",
  SFT: "EX100",
  RFM: "EX100",
  SBM: BRONZE,
  SBV: BRONZE,
  SBT: BRONZE,
};

export const SLIDING: Row = {
  screw_material: "stainless steel X20Cr13 (1.4021)",
  lubrication: `Greasing or oiling once can be enough, depending on the surroundings. The maker uses ${GREASE}.`,
};

export const BRONZE_LUBRICATION = `A bronze nut needs regular lubrication. The maker uses ${GREASE}.`;

function ballScrew(steel: string): Row {
  const lubrication = `Delivered without lubricant: grease before use, and regularly, such as with ${GREASE}. ${NO_SOLID_LUBRICANT}`;
  return { screw_material: steel, nut_material: steel, lubrication };
}

/** The catalog names Carry's two steels without saying which is the nut's. */
export const BALL_SCREWS = {
  carry: ballScrew("steel 100Cr6 (1.3505) or Cf53 (1.1213)"),
  speedline: ballScrew("steel 100Cr6 (1.3505)"),
};

export const OTHER_MATERIALS: Readonly<Record<string, string>> = {
  speedy: "On request, the screw is of acid-resistant steel (1.4404), of 1.4305 or of aluminium.",
  rondo: "On request, the screw is of aluminium.",
  ball: "On request it is of stainless steel X46Cr13 (1.4034), with lower ratings.",
};
