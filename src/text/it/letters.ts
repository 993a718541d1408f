import type en from "../en/letters";
import type { WordList } from "../vocabulary";
import items from "./list-items";

export default {
  typical: `grazie, buongiorno, offerta, preventivo, saluti, pezzi, pz, con, senza, vite, viti, chiocciola,
    chiocciole, lunghezza, quantità`,
  farewell: "cordiali saluti, distinti saluti, saluti",
  farewellAlone: "grazie( mille)",
  freight: "spedizione*, trasporto*",
  packing: "imball*",
  insignificant:
    "grazie, sua, una, uno, come, secondo, estremità, chiocciola, chiocciole, lunga, lunghe, lunghi",

  // Wishes
  screwOnly: "sola vite, solo vite",
  ends: "estremità",
  oneEnd: "un'estremità, una estremità, un lato, un solo lato",
  drawing: "disegno",
  machined: items.machined,
  assembled: "montat*",
  reducedBacklash: "gioco ridotto",
  backlash: "gioco",
  partOfWish: "da, estremit*, sola, solo",
  plainNutCompound: "madrevite, madreviti",
  asPer: "a, da, come, secondo",

  // Around an item
  leadIn: "e, inoltre, più, ci servono",
  priceFor: "prezzo per, prezzi per, offerta per, quotazione per",
  asAlternative: "(in )alternativa, opzionale, oppure",
  cutOnly: "(solo )tagliat*( a misura), solo taglio",
  wanting: "anche, inoltre, occorr*, quotare",
  roundNut: "tond*, cilind*",
  hexNut: "esagon*",
  squareNut: "quadr*",
  roughCount: "*ntina, decina, centinaio",
  spare: "ricambio, ricambi",
  bar: "barra, barre",
  filler: "ciascuno, ciascuna, cad(.), totale",
  kindOfGoods: "fisso, fissi, mobile, mobili, libero, liberi, lato, tipo, spese",
  usualOfScrew: "acciaio, ottone, taglio",
  matching: "relative, relativa, abbinat*",
  betweenBores: "su, a, e",
  measureLabel: "foro, fori, tipo, diametro",
  articleLabel: "art(icolo), cod(ice)",
  numberLabel: "n, numero",
  yours: "vostro, vs(.)",
  ours: "nostro, ns(.)",
  setOfItems: "serie",
  pair: "paio, paia, coppia, coppie",
  sameAs: "come",
  above: "sopra",
  first: "(la )prima, (il )primo",
  but: "ma",

  // The order as a whole
  reference: "richiesta( di offerta)( d'offerta)( offerta)( di preventivo), rdo, rif(erimento), commessa",
  deliveryWish: "consegn*",
  please: "per favore",
  needed: "serv*, necessit*",
  when: "settiman*, entro, al più presto, subito, fine, inizio",
  beforeDate: "in, il, per, nella",
  termsLabel: "consegna, resa, (condizioni di )pagamento",
  deliveryTerms: "porto franco, franco fabbrica, franco destino, porto assegnato",
  paymentTerms: "pagament*, riba",
  discount: "sconto, sconti",

  // The headers of a table
  quantityColumn: "pezzi",
  unitColumn: "unità, um",
  lengthColumn: "lunghezza",
  handColumn: "senso",
  priceColumn: "*prezzo*, *importo*",
  leftLetter: "s",
  total: "totale",
} satisfies WordList<keyof typeof en>;
