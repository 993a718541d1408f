import type en from "../en/export-headers";
import type { WordList } from "../vocabulary";
import exportWords from "./exports";

export default {
  ...exportWords,
  item: `
    Materialkurztext, Artikelbezeichnung, Artikelbezeichnung 1, Artikelname, Bezeichnung, Bezeichnung 1,
    Kurzbezeichnung, Kurztext, Benennung, MAKTX, Beschreibung, Produkt, Artikel, Matchcode`,
  secondItem: "Bezeichnung 2, Artikelbezeichnung 2, Beschreibung 2, Kurztext 2, Zusatz, Ausführung",
  article: "Artikelnummer, Artikel Nr, Art Nr, Materialnummer, MATNR, Interne Referenz, Nr, Nummer",
  price: `
    Std VK Netto, VK netto, Netto VK, Nettopreis, VK Preis, Verkaufspreis, VK Preis 1, VK Preis 1 netto, VK 1,
    VK, Preis, Preis 1, Einzelpreis, Listenpreis, KBETR, Konditionsbetrag, Betrag, VK 1 netto`,
  cost: "EK Netto für GLD, EK netto, EK Preis, Einkaufspreis, Einstandspreis, EK, Letzter EK, Mittlerer EK, Kosten",
  unit: `
    Verkaufseinheit, Verkaufsmengeneinheit, Mengeneinheit, Basismengeneinheit, Basiseinheit,
    Basiseinheitencode, Maßeinheit, ME, BME, VRKME, KMEIN, MEINS, Einheit`,
  per: "PE, Preiseinheit, Preismenge, pro, je, KPEIN, PEINH",
  min_qty: "Ab Menge, Staffelmenge, Mindestmenge, Menge ab, KSTBM",
  max_qty: "Bis Menge, Menge bis, Höchstmenge",
  length: "Stangenlänge, Lagerlänge, Länge",
  delivery:
    "Lieferzeit, Lieferfrist, Lieferzeit in Tagen, Beschaffungszeit, Wiederbeschaffungszeit, WBZ, WBZ Tage, Lieferzeit Tage, Lieferzeit Wochen",
  currency: "Währung, Währungscode, WKZ, KONWA, WAERS",
  breakQuantity: "Staffelmenge, Staffel, ab Menge, Menge, Mengenstaffel",
  breakPrice: "Staffelpreis, Preis, VK, VK Preis",
  discontinued: "auslauf*, entfällt, nicht mehr lieferbar, abgekündigt, gesperrt",
  status: "Artikelstatus, aktiv, Auslaufartikel",
  blocked: "gesperrt, Verkauf gesperrt, inaktiv, Löschvormerkung, LVORM",
  active: "aktiv",
} satisfies WordList<keyof typeof en>;
