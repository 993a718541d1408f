import type en from "../en/letters";
import type { WordList } from "../vocabulary";

export default {
  typical: `merci, bonjour, offre, devis, cordialement, pièces, avec, sans, vis, écrou(s), longueur,
    quantité`,
  farewell: "(bien )cordialement, meilleures salutations, sincères salutations",
  freight: "frais de port*",
  packing: "emballage*",
  insignificant: "merci, svp, son, les, des, une, selon, suivant, extrémité(s), écrou(s)",

  // Wishes
  screwOnly: "vis seule(s)",
  ends: "extrémité(s)",
  drawing: "plan, dessin(s)",
  machined: "usiné*, usinage*",
  assembled: "monté(e)(s)",
  reducedBacklash: "jeu réduit*",
  backlash: "jeu",
  partOfWish: "extrémit*, seul*",

  // The headers of a table
  unitColumn: "unité",
  lengthColumn: "longueur",
  handColumn: "sens( du pas)( du filet)",
  priceColumn: "*prix*, *montant*",
  perPack: "par",
  leftLetter: "g",
  rightLetter: "d",
  total: "somme",
} satisfies WordList<keyof typeof en>;
