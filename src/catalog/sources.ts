export const EICHENBERGER_MAIN = "Eichenberger Main Catalogue (V 14 02 20 e)";
export const EICHENBERGER_SPEEDY = "Eichenberger, Speedy high-helix leadscrews (SGS)";
export const CONTI = "Conti trapezoidal screw catalog";
export const WMH = "WMH Herion, Ball Screws, Stock Programme";
export const THK = "THK General Catalog";
