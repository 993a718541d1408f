import type en from "../en/letters";
import type { WordList } from "../vocabulary";

export default {
  typical: `grazie, buongiorno, offerta, preventivo, saluti, pezzi, pz, con, senza, vite, viti, chiocciola,
    chiocciole, lunghezza, quantità`,
  farewell: "cordiali saluti, distinti saluti, saluti",
  freight: "spedizione*, trasporto*",
  packing: "imball*",
  insignificant: "grazie, sua, una, uno, come, secondo, estremità, chiocciola, chiocciole",

  // Wishes
  screwOnly: "sola vite, solo vite",
  ends: "estremità",
  drawing: "disegno",
  machined: "*lavorat*, *lavoraz*",
  assembled: "montat*",
  reducedBacklash: "gioco ridotto",
  backlash: "gioco",
  partOfWish: "da, estremit*, sola, solo",

  // The headers of a table
  quantityColumn: "pezzi",
  unitColumn: "unità, um",
  lengthColumn: "lunghezza",
  handColumn: "senso",
  priceColumn: "*prezzo*, *importo*",
  leftLetter: "s",
  total: "totale",
} satisfies WordList<keyof typeof en>;
