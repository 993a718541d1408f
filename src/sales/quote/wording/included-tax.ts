import type { Value } from "../../../cells";
import { wordsOf } from "../../../input/table";
import { anyWord, onlyWord } from "./word-lists";

const TAX = anyWord("vat, tax, taxes, gst, mwst, ust, *steuer, steuern, tva, taxe, iva, imposta, imposte");
const INCLUDED = anyWord(
  "inc, incl*, inkl*, einschl*, enthalt*, inbegriffen, davon, contain*, compris*, dont, compres*, di cui",
);
const WITH_TAX = anyWord("ttc, ivat*, with vat, with tax, mit mwst, mit ust, mit steuer, avec tva, con iva");
const EXCLUDED = anyWord(
  "ex, exc, excl*, exkl*, escl*, ohne, zzgl, zuzuglich, plus, without, hors, senza, ht, net, netto, nets, netti",
);
const NEGATION = anyWord("not, no, nicht, kein*, non, pas, nothing");
const GROSS = anyWord("gross, brutto*, brut, lordo");
const GROSS_PRICE = onlyWord(
  "gross, gross price*, brutto, bruttopreis*, preis brutto, prix brut, prezzo lordo",
);
const NET = onlyWord("net, netto, ht");
const YES = onlyWord("x, y, j, yes, ja, oui, si, true, wahr, vrai, vero, 1");
const NO = onlyWord("n, no, nein, non, false, falsch, faux, falso");

/** Whether words such as `inkl. gesetzl. MwSt.` or `IVA compresa` say that tax is in a price. */
export function includesTax(words: string): boolean {
  const isSaid = WITH_TAX.test(words) || (TAX.test(words) && INCLUDED.test(words));
  return isSaid && !EXCLUDED.test(words) && !NEGATION.test(words);
}

/** Whether a cell says, with its header, that the row's price includes tax: `yes` under `VAT included`. */
export function marksTaxIncluded(header: string, cell: Value): boolean {
  const words = wordsOf(String(cell));
  if (NO.test(words)) return EXCLUDED.test(header) && (TAX.test(header) || NET.test(header));
  if (YES.test(words)) return includesTax(header) || GROSS_PRICE.test(header);
  if (!TAX.test(header)) return includesTax(words);
  return includesTax(header) || includesTax(`vat ${words}`) || GROSS.test(words);
}
