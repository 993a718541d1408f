export const REXROTH = "Bosch Rexroth, ball screw drives (R310RU 3301, edition 2006.02)";

export const PRECISION_ONLY = "Made only on the precision shaft SN-F, which we class as peeled.";
export const THINNER_IF_ROLLED = "The rolled shaft has an outside diameter of 19 mm.";
