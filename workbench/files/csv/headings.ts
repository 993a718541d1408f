import { splitNameAndUnit } from "../../../src/input/options";
import { wordsOf } from "../../../src/input/table";
import { dimensionOf } from "../../../src/input/units";
import { isPriceHeader, readWording } from "../../../src/sales/quote/wording/wording";

/** What a heading says of the numerals under it. A position may also be a length, and a material its cost. */
export type Meaning = "quantity" | "name" | "mostly a name";

const ROWS_ABOVE_HEADER = 50;
const LONGEST_HEADING = 80;

/** Alternatives for a pattern. The words are in lower case and without accents, as `wordsOf` gives them. */
function anyOf(...lists: string[]): string {
  return `(?:${lists.join(" ").replaceAll(" ", "|")})`;
}

const QUANTITY_WORD = anyOf(
  "price cost amount total discount qty quantity pcs pieces stock weight mass load force thrust speed velocity feed time duration share length span stroke lead pitch diameter width height torque life rpm",
  "\\w*(?:preis|kosten|betrag|summe|rabatt|menge|anzahl|bestand|gewicht|masse|last|kraft|belastung|geschwindigkeit|vorschub|zeit|dauer|anteil|lange|hub|steigung|durchmesser|breite|hohe|moment|drehzahl)",
  "prix cout montant remise quantite qte poids charge effort vitesse avance temps duree longueur course pas diametre largeur hauteur couple",
  "prezzo costo importo totale sconto quantita qta pezzi peso massa carico forza velocita avanzamento tempo durata lunghezza corsa diametro larghezza altezza coppia",
);
const NUMBER_WORD = anyOf(
  "n no nr num number nummer numero id code cod codice ref reference riferimento rif sku pn ean gtin",
  "date datum data version versione ver vers rev revision revisione release",
);
const THING_WORD = anyOf(
  "item part article art product name description drawing material grade standard group category section stand",
  "artikel teil produkt bezeichnung zeichnung werkstoff norm warengruppe gruppe kapitel ausgabe oz",
  "produit designation plan matiere materiau norme groupe articolo prodotto descrizione disegno materiale norma gruppo",
);
const PLACE_WORD = anyOf(
  "pos position line row step phase case level index",
  "zeile schritt fall lastfall ebene stufe poste repere rep ligne etape cas niveau indice",
  "posizione voce riga fase passo caso livello",
);

const QUANTITY = new RegExp(`\\b${QUANTITY_WORD}\\b`);
/** `Art.-Nr.` or `Zolltarifnummer` */
const ENDS_AS_NAME = new RegExp(`(?:^#|\\b(?!n$)${NUMBER_WORD}|nummer|nr|datum|version)$`);
/** `Codice articolo` or `Valid from`, but not `No. of starts`. */
const BEGINS_AS_NAME = new RegExp(`^(?:${NUMBER_WORD} (?!of )|(?:valid|gultig|valable|valido)\\b)`);
const MOSTLY_A_NAME = new RegExp(`^(?:${THING_WORD}|${PLACE_WORD}|load case|cas de charge|caso di carico)$`);

function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || !/[\p{L}#%]/u.test(heading)) return undefined;
  const words = wordsOf(heading.replace(/\b(n) ?[°º]/i, "$1o ").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[^a-z\d#]+/g, " ")
    .trim();
  if (MOSTLY_A_NAME.test(words)) return "mostly a name";
  if (dimensionOf(splitNameAndUnit(heading).unit) && !/\bno$/.test(words)) return "quantity";
  const isQuantity = QUANTITY.test(words) || isPriceHeader(heading);
  if (ENDS_AS_NAME.test(words)) return isQuantity ? "mostly a name" : "name";
  if (isQuantity) return "quantity";
  return BEGINS_AS_NAME.test(words) ? "mostly a name" : undefined;
}

interface Header {
  /** The first row under it, or 0 where the table has no header that we know. */
  readonly bodyRow: number;
  readonly meanings: readonly (Meaning | undefined)[];
}

/** `Stk` or `EUR` may head prices, but more often stands in a row of them. */
function isBareUnit(field: string): boolean {
  const { namesPrice, role, quantityRange, rest } = readWording(field);
  return !namesPrice && !role && !quantityRange && rest === "";
}

/** The row near the top with the most headings that we know. */
export function headerOf(rows: readonly (readonly string[])[]): Header {
  let best: Header = { bodyRow: 0, meanings: [] };
  let most = 0;
  for (const [row, fields] of rows.slice(0, ROWS_ABOVE_HEADER).entries()) {
    const isData = fields.some((field) => /^\s*[-+]?[\d']+[.,][\d.,]+\s*$/.test(field));
    const isTitle = fields.filter(Boolean).length === 1 && rows[row + 1]?.length !== 1;
    if (isData || isTitle) continue;
    const meanings = fields.map((field) => meaningOf(field.trim()));
    const known = fields.filter((field, column) => meanings[column] && !isBareUnit(field)).length;
    // Whole numbers may head quantity breaks, but mostly they mark a row of data.
    const isConvincing = known > 1 || !fields.some((field) => /^\s*\d+\s*$/.test(field)) || row === 0;
    if (known > most && isConvincing) [best, most] = [{ bodyRow: row + 1, meanings }, known];
  }
  return best;
}
