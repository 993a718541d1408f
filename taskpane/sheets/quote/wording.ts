import type { Cell } from "../../../src/cells";
import type { Language, Phrase } from "../../../src/sales/language";
import { DATE_FORMAT } from "../document";

export const LABELS = {
  title: ["Quotation", "Angebot", "Offre", "Offerta"],
  customer: ["Customer", "Kunde", "Client", "Cliente"],
  sender: ["From", "Absender", "Expéditeur", "Mittente"],
  number: ["Quote no.", "Angebot Nr.", "Offre n°", "Offerta n."],
  date: ["Date", "Datum", "Date", "Data"],
  validUntil: ["Valid until", "Gültig bis", "Valable jusqu’au", "Valida fino al"],
  reference: ["Your reference", "Ihre Referenz", "Votre référence", "Vs. riferimento"],
  deliveryWish: ["Requested delivery", "Ihr Lieferwunsch", "Livraison souhaitée", "Consegna richiesta"],
  currency: ["Currency", "Währung", "Monnaie", "Valuta"],
  position: ["Pos.", "Pos.", "Pos.", "Pos."],
  article: ["Article no.", "Artikel-Nr.", "N° d’article", "Cod. articolo"],
  code: ["Order code", "Bestellcode", "Référence", "Codice d’ordine"],
  description: ["Description", "Bezeichnung", "Désignation", "Descrizione"],
  delivery: ["Delivery", "Lieferzeit", "Délai", "Consegna"],
  quantity: ["Qty", "Menge", "Qté", "Q.tà"],
  unit: ["Unit", "Einheit", "Unité", "U.M."],
  price: ["Unit price", "Einzelpreis", "Prix unitaire", "Prezzo unitario"],
  discount: ["Discount", "Rabatt", "Remise", "Sconto"],
  amount: ["Amount", "Betrag", "Montant", "Importo"],
  subtotal: ["Subtotal", "Zwischensumme", "Sous-total", "Subtotale"],
  overallDiscount: ["Discount", "Rabatt", "Remise", "Sconto"],
  net: ["Net amount", "Nettobetrag", "Total HT", "Imponibile"],
  tax: ["Tax", "MwSt.", "TVA", "IVA"],
  total: ["Total", "Gesamtbetrag", "Total", "Totale"],
  deliveryTerms: ["Delivery", "Lieferung", "Livraison", "Resa"],
  paymentTerms: ["Payment", "Zahlung", "Paiement", "Pagamento"],
  remarks: ["Remarks", "Bemerkungen", "Remarques", "Note"],
} as const satisfies Record<string, Phrase>;

export type Label = keyof typeof LABELS;

export const ON_REQUEST: Phrase = ["on request", "auf Anfrage", "sur demande", "su richiesta"];

export const PIECE: Phrase = ["pcs", "Stk.", "pce", "pz."];

/** It stands in the place of the line's amount. */
export const ALTERNATIVE: Phrase = ["Alternative", "Alternative", "Variante", "Alternativa"];

export const ALTERNATIVES_NOT_IN_TOTAL: Phrase = [
  "Alternatives are not included in the total.",
  "Alternativen sind im Gesamtbetrag nicht enthalten.",
  "Les variantes ne sont pas comprises dans le total.",
  "Le alternative non sono incluse nel totale.",
];

export const AS_INQUIRED: Phrase = [
  "As inquired:",
  "Gemäß Anfrage:",
  "Selon votre demande :",
  "Come da richiesta:",
];

export const NOT_IN_TOTAL: Phrase = [
  "Prices on request are not included in the total.",
  "Preise auf Anfrage sind im Gesamtbetrag nicht enthalten.",
  "Les prix sur demande ne sont pas compris dans le total.",
  "I prezzi su richiesta non sono inclusi nel totale.",
];

export const LESS: Phrase = ["Less", "Abzüglich", "Moins", "Meno"];
export const PLUS: Phrase = ["Plus", "Zuzüglich", "Plus", "Più"];
export const COLON: Phrase = [":", ":", "\u00a0:", ":"];

export const AS_NUMBERS: Phrase = [
  "As numbers, not printed",
  "Als Zahlen, nicht gedruckt",
  "En nombres, non imprimés",
  "Come numeri, non stampati",
];

export const DATE_FORMATS: Phrase = [DATE_FORMAT, "dd\\.mm\\.yyyy", "dd\\/mm\\/yyyy", "dd\\/mm\\/yyyy"];

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: "English",
  de: "German",
  fr: "French",
  it: "Italian",
};

export function isOnRequest(cell: Cell | undefined): boolean {
  return typeof cell === "string" && ON_REQUEST.some((words) => words.toLowerCase() === cell.toLowerCase());
}
