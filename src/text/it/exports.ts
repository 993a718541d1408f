import type en from "../en/exports";
import type { WordList } from "../vocabulary";

export default {
  item: "descrizione, descrizione articolo, nome",
  secondItem: "descrizione 2, descrizione aggiuntiva",
  maker: "produttore, marca",
  article: "codice articolo, codice, cod art",
  price: "prezzo di vendita, prezzo netto, prezzo unitario, prezzo",
  cost: "prezzo di acquisto, costo",
  unit: "unità di misura, UM, UdM",
  min_qty: "quantità minima",
  length: "lunghezza",
  delivery: "consegna, tempo di consegna",
  currency: "valuta",
  status: "bloccato",
  pieceCode: "unità",
  perEnd: "per estremità, per lato, per codolo",
} satisfies WordList<keyof typeof en>;
