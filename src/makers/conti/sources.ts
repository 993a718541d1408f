export const CONTI = "Conti trapezoidal screw catalog";
