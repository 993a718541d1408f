import type en from "../en/export-headers";
import type { WordList } from "../vocabulary";
import exportWords from "./exports";

export default {
  ...exportWords,
  item: "désignation, libellé, nom",
  secondItem: "désignation 2, complément",
  article: "référence, référence article, référence interne, code article, réf",
  price: "prix de vente HT, prix de vente, prix HT, PV HT, prix unitaire, prix",
  cost: "prix d achat, prix d achat HT, PA HT, coût",
  unit: "unité de vente, unité de mesure, unité",
  min_qty: "quantité minimale, qté min, qté mini, quantité mini",
  length: "longueur",
  delivery: "délai, délai de livraison",
  currency: "devise",
  discontinued: "obsolète, arrêté, plus disponible",
  status: "statut, état",
  blocked: "en sommeil, bloqué",
  active: "actif",
} satisfies WordList<keyof typeof en>;
