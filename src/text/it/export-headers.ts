import type en from "../en/export-headers";
import type { WordList } from "../vocabulary";
import exportWords from "./exports";

export default {
  ...exportWords,
  item: "descrizione, descrizione articolo, nome",
  secondItem: "descrizione 2, descrizione aggiuntiva, descrizione agg, descr agg, descrizione estesa",
  article: "codice articolo, codice, cod art, cod articolo",
  price: "prezzo di vendita, prezzo netto, prezzo unitario, prezzo",
  cost: "prezzo di acquisto, costo",
  unit: "unità di misura, UM, UdM",
  min_qty: "quantità minima, q tà min",
  length: "lunghezza",
  delivery: "consegna, tempo di consegna",
  currency: "valuta",
  discontinued: "fuori produzione, obsoleto",
  status: "stato",
  blocked: "bloccato",
  active: "attivo",
} satisfies WordList<keyof typeof en>;
