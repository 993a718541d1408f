import { anyWord, onlyWord } from "../wording/word-lists";

// The headers of columns that are not read, but say whom or what a row's price is for.

const CUSTOMER = anyWord(
  "*kunde*, kd, kdnr, kdgr*, kunnr, debitor*, abnehmer*, auftraggeber, verkaufscode, gilt fur, gultig fur, nur fur",
  "customer*, cust, sold to, sales code, applies to, valid for, only for",
  "client*, valable pour, valido per, solo per",
);
/** The customer's own number for the item, or words that are meant for customers to read. */
const OF_CUSTOMER = anyWord(
  "*artikel*, art, *material*, *teile*, *sachn*, *zeichnung*, *text, *hinweis, *info, *lager, *dienst, anzahl, letzt*, *urkunde, sekunde*",
  "item, part, sku, product, drawing, description, note*, comment*, remark*, rating, review*, service, stock, count, days, time, last",
  "ref, reference, article, articolo, rif, riferimento, dernier, ultimo, disegno, plan, designation, descrizione",
);
/** It may group the items or the customers. Only its cells tell. */
export const PRICE_GROUP = anyWord(
  "preisgruppe, preisliste*, preisklasse, preiskategorie, preisstufe, preisebene, firma, partner, rabattgruppe, kondition*, vertriebsweg, verkaufsart, kanal, segment, zielgruppe",
  "price group, price list, price class, price category, price level, company, discount group, channel, sales type, account",
  "groupe de prix, categorie tarifaire, categorie de prix, liste de prix, niveau de prix, tarif, societe, listino, livello prezz*, azienda, ditta, canal, gruppo prezz*, categoria prezz*, canale",
);
export const CUSTOMER_CLASS = anyWord(
  "*handler, *handel, wiederverkauf*, *kunde*, oem, dealer*, reseller*, wholesale*, distributor*, customer*, key account",
  "revendeur*, grossist*, client*, rivenditor*",
);
export const EVERYONE = onlyWord(
  "all, all customers, any, everyone, standard, std, default, general, list, none, n a",
  "alle, alle kunden, allgemein, liste, standardkunde, tous, tous les clients, tutti, tutti i clienti, generale",
);
export const COMPANY = anyWord(
  "gmbh, ag, ohg, ltd, llc, inc, plc, corp, sa, sarl, sas, srl, spa, s r l, s p a, bv",
);
export const ONLY_FOR = anyWord(
  "nur, only, exklusiv, exclusive*, seulement, uniquement, reserve, solo, riservato",
);
export const SPECIAL_PRICE = anyWord(
  "sonderpreis*, sonderkondition*, kundenpreis*, aktion*, rahmenvertrag, special price*, contract price*, promo*",
  "prix special, prix speciaux, prezz* special*",
);
export const RETIRED = onlyWord(
  "inactive, obsolete, expired, blocked, old, inaktiv, gesperrt, abgelaufen, ungultig, alt, veraltet, inactif, expire, perime, inattivo, scaduto, obsoleto",
);
export const SUPPLIER = anyWord(
  "*lieferant*, lief, kreditor*, bezugsquelle, hersteller*, supplier*, vendor*, source, maker, manufacturer, brand",
  "fournisseur*, fabricant, fornitore, produttore",
);

const VALIDITY =
  "gultig*, laufzeit, zeitraum, startdatum, enddatum, ablauf*, datab, datbi, " +
  "valid*, effective, expir*, start date, starting date, end date, ending date, period*, " +
  "valable, debut, date de fin, decorrenza, scadenza, data inizio, data fine";
const VARIANT =
  "variant*, ausfuhrung, version*, esecuzione, execution, zusatz*, *zusatz, bezeichnung 2, bez 2, *bezeichnung2, beschreibung 2, " +
  "artikelbezeichnung 2, kurztext 2, text 2, name 2, description 2, designation 2, libelle 2, descrizione 2, langtext, " +
  "additional description, complement*, descrizione aggiuntiva, descrizione supplementare";
const PROPERTY =
  "werkstoff, materiale, matiere, materiau, oberflache, beschichtung, finish, coating, genauigkeit*, accuracy, precision*, " +
  "*lange, length, longueur, lunghezza, hersteller, maker, manufacturer, brand, fabricant, produttore, marque, marca";
const MARKET = "region*, land, country, pays, paese, markt, market, marche, mercato, vkorg, zone, zona";

/** A second description, which may make the row another item. */
export const VARIANT_HEADER = anyWord(VARIANT);
const TELLS_APART = anyWord(VALIDITY, VARIANT, PROPERTY, MARKET);
const YEAR = onlyWord("jahr, year, annee, anno");
const NO_OFFER = anyWord("origin*, ursprung*, herkunft*, max*, lager*, stock");

export function isCustomerHeader(header: string): boolean {
  return CUSTOMER.test(header) && !OF_CUSTOMER.test(header);
}

/** Whether rows of one item that differ under this header are different offers, and no breaks of one. */
export function tellsOffersApart(header: string): boolean {
  return (
    PRICE_GROUP.test(header) || YEAR.test(header) || (TELLS_APART.test(header) && !NO_OFFER.test(header))
  );
}
