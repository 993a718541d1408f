import type en from "../en/letters";
import type { WordList } from "../vocabulary";
import items from "./list-items";

export default {
  typical: `merci, bonjour, offre, devis, cordialement, pièces, avec, sans, vis, écrou(s), longueur,
    quantité`,
  farewell: "(bien )cordialement, meilleures salutations, sincères salutations",
  farewellAlone: "merci( beaucoup)( d'avance), cdlt",
  freight: "frais de port*",
  packing: "emballage*",
  insignificant: "merci, svp, son, les, des, une, selon, suivant, extrémité(s), écrou(s)",

  // Wishes
  screwOnly: "vis seule(s)",
  ends: "extrémité(s)",
  oneEnd: "une extrémité, un côté, un seul côté, un bout",
  drawing: "plan, dessin(s)",
  machined: items.machined,
  assembled: "monté(e)(s)",
  reducedBacklash: "jeu réduit*",
  backlash: "jeu",
  partOfWish: "extrémit*, seul*",
  asPer: "selon, suivant",
  afterDenial: "de",
  notIncluded: "non compris*, non inclus*",

  // Around an item
  leadIn: "et, ainsi que, avec cela, il nous faut",
  priceFor: "(votre )(meilleur )prix pour, devis pour",
  asAlternative: "(en )variante, en option, ou",
  cutOnly: "(simplement )coupé(e)(s)( à longueur), coupe seule",
  spare: "rechange",
  bar: "barre(s)( de)",
  filler: "chacun(e), hors tout, totale",
  kindOfGoods: "fixe(s), libre(s), taille, frais",
  usualOfScrew: "acier, laiton, coupe",
  matching: "correspondant(s), assorti(s)",
  betweenBores: "sur, vers, et",
  measureLabel: "alésage(s), taille, diamètre",
  articleLabel: "réf(érence), code article",
  numberLabel: "n°, numéro",
  yours: "votre, v/",
  ours: "notre, n/",
  revision: "indice, ind",
  setOfItems: "jeu(x), ensemble(s)",
  sameAs: "idem, comme",
  above: "ci-dessus",
  first: "(la )(le )premier, (la )première",
  but: "mais",

  // The order as a whole
  reference: "demande( de prix)( de devis)( d'offre), consultation, réf(érence), projet, affaire",
  deliveryWish: "livr*, délai*",
  please: "svp, merci de prévoir",
  needed: "besoin, faut",
  when: "semaine(s), avant, au plus tard, au plus vite, dès que possible, fin, début",
  beforeDate: "en, le, pour, sous",
  termsLabel: "livraison, (conditions de )paiement, (conditions de )règlement",
  deliveryTerms: "franco, départ usine, port payé",
  paymentTerms: "paiement*, règlement*, escompte*",
  discount: "remise*, rabais",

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
