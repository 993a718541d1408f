export const EICHENBERGER_MAIN = "Eichenberger Main Catalogue (V 14 02 20 e)";
export const EICHENBERGER_SPEEDY = "Eichenberger, Speedy high-helix leadscrews (SGS)";
