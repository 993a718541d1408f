import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  item: "désignation, libellé, nom",
  secondItem: "désignation 2, complément",
  maker: "fabricant, marque",
  article: "référence, référence article, référence interne, code article, réf",
  price: "prix de vente HT, prix de vente, prix HT, PV HT, prix unitaire, prix",
  cost: "prix d achat, prix d achat HT, PA HT, coût",
  unit: "unité de vente, unité de mesure, unité",
  min_qty: "quantité minimale, qté min",
  length: "longueur",
  delivery: "délai, délai de livraison",
  currency: "devise",
  status: "en sommeil, bloqué",
  pieceCode: "unité(s)",
  perEnd: "par bout, par extrémité, par côté",
} satisfies WordList<keyof typeof en>;
