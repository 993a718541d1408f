import { call, expectRefusal, records } from "../support/call";
import { table, withZeroBlanks } from "../support/tables";

const METRE = "SGS 10/50 RH 1000 G9 O G";
const LEFT = "SGS 10/50 LH 1000 G9 O G";
const NUT = "SGS 10/50 SFM RH G";
const rowsOf = (list: string) => table(...list.split("//"));
const price = (list: string, quantity = 1, code = METRE) => call("QUOTE.PRICE", code, quantity, rowsOf(list));

/** A screw at 42, and at 39 from 10, with one more column given as `header;cell;cell`. */
function withColumn(added: string) {
  const [header, first = "", second = first] = added.split(";");
  return `Artikel|ME|Preis|ab Menge|${header} // SGS 10/50|m|42|1|${first} // SGS 10/50|m|39|10|${second}`;
}

function expectSafeRefusal(result, code, mention) {
  expectRefusal(result, code, mention);
  expect(result.message).not.toMatch(/leave .*out|rename|…$/i);
}

describe("a price that depends on a column", () => {
  test.each([
    [
      "Artikelnummer|Bezeichnung|ME|EK|VK|MTZ // 100200|SGS 10/50|m|26.4|44|1.2 // 100220|SGS 10/50 SFM|Stk|11.7|19.5|1.2 // 100460|Festlager BK12|Stk|22.8|38|1.2",
      1,
      "MTZ",
    ],
    [
      "Artikelnummer|Bezeichnung|Preis|Menge|Einheit // 100200|SGS 10/50|4400|100|m // 100220|SGS 10/50 SFM|1950|100|Stk // 100460|Festlager BK12|3800|100|Stk",
      100,
      "Menge",
    ],
    [
      "Artikel|ME|Preis|Ab Menge|Kunde // SGS 10/50 SFM|Stk|19.5|1| // SGS 10/50 SFM|Stk|12|10|Huber GmbH",
      10,
      "Kunde",
    ],
    ["item|unit|price|Materialfaktor // SGS 10/50 SFM|piece|20|1.3", 1, "Materialfaktor"],
    ["item|unit|EK|VK|Materialfaktor // SGS 10/50 SFM|piece|10|20|1.3", 1, "Materialfaktor"],
    ["item|unit|price|qty // SGS 10/50 SFM|piece|20|1 // SGS 10/50 SFM|piece|1800|100", 100, "qty"],
    ["item|unit|price // cut|piece|2 // Sonderpreise Huber GmbH // SGS 10/50 SFM|piece|12", 1, "Huber"],
    ["Die Preise enthalten 19 % MwSt. // item|unit|price // SGS 10/50 SFM|piece|20", 1, "MwSt"],
    ["item|unit|Price inc GST // SGS 10/50 SFM|piece|20", 1, "GST"],
    ["item|unit|Preis links // SGS 10/50 SFM|piece|20", 1, "links"],
  ])("%s is refused", (list, quantity, name) =>
    expectSafeRefusal(price(list, quantity, NUT), "#VALUE!", name),
  );

  test.each(
    [
      "Kundennummer;;10023 | Customer group;;Dealers | Groupe de clients;;B | Cliente;Rossi | Preisgruppe;A;B",
      "Preisgruppe;Händler | Price level;;Gold | Zogab;;Huber GmbH | Bemerkung;;nur für Huber GmbH",
      "Gültig bis;;31.03.2025 | Valid from;46023;45000 | Status;aktiv;gesperrt | Bezeichnung 2;;Edelstahl | Bezeichnung 2;G5",
      "Material factor;1.3 | Facteur matière;1.3 | Coeff. materiale;3 | MTZ/kg;4 | Leg.-Zuschl.;4 | Extra lega;4",
      "Gruppenrabatt;10 | Material %;4 | Zogab;1.15 | Zogab;'0.05;'0 | PE;'2 | Stück;100 | Anzahl;100 | Hand;?",
      "inkl. MwSt;ja | inkl. MwSt;1 | Price includes VAT;Yes | IVA;compresa | TVA;TTC | davon MwSt;6.2 | per box;45 | Bruttopreis;1",
    ].flatMap((line) => line.split(" | ")),
  )("the column %s is an error that names it", (added) =>
    expectSafeRefusal(price(withColumn(added), 10), "#VALUE!", added.split(";")[0]),
  );

  test.each(
    [
      "Lagerbestand;40;12 | Gewicht kg;0.6 | lbs;1.3 | Lieferant;Rabe AG;Huber GmbH | Hersteller;Rabe AG | Version;1.1",
      "Bemerkung;auch links lieferbar | Bemerkung;Regal 3 links | Lagerort;links | Hand;RH/LH | Bezeichnung 2;rechts;",
      "Kundenartikelnummer;77;78 | Kunde;alle | Preisgruppe;A | Gültig bis;31.12.2026 | Bezeichnung 2;rostfrei;Staffelpreis",
      "Taxable;Yes | inkl. MwSt;nein | MwSt;zzgl. | Preis inkl. MwSt;'49,98;'46,41 | Betrag inkl. MwSt;50 | Legierung;1.4021",
      "Materialfaktor;'1 | MTZ;'0 | Gewichtsfaktor;1.2 | Länge mm;3000 | Max. Länge;3000;6000 | Status;ab Lager;neu | Stk/VPE;100",
    ].flatMap((line) => line.split(" | ")),
  )("the column %s is harmless", (added) => {
    expect([1, 10].map((quantity) => price(withColumn(added), quantity))).toEqual([42, 39]);
    expect(call("QUOTE.PRICE", METRE, 10, withZeroBlanks(rowsOf(withColumn(added))))).toBe(39);
  });

  test("a customer's row spoils only the lines that it would price, and the audit names it", () => {
    const list = withColumn("Kunde;;Huber GmbH");
    expect(price(list, 9)).toBe(42);
    expect(records("QUOTE.AUDIT", rowsOf(list)).at(-1)).toEqual({
      row: 3,
      finding: expect.stringContaining("Huber"),
    });
  });

  test.each([
    "item|unit|price|Preismenge // SGS 10/50|m|4200|100",
    "item|unit|price|Price qty // SGS 10/50|m|4200|'100",
    "item|unit|EK|Faktor|VK // SGS 10/50|m|28|1.5|42",
    "item|unit|price|Menge // SGS 10/50|m|50|10 // SGS 10/50|m|42|100",
    "item|unit|price per m|Menge // SGS 10/50|m|42|100",
    "item|unit|price|valid from // SGS 10/50|m|42|45000 // SGS 10/50|m|42|46023",
  ])("%s gives 42", (list) => expect(price(list, 100)).toBe(42));
});

describe("a hand in a column", () => {
  test.each([
    "Bezeichnung 2;rechts;links",
    "Hand;R;L",
    "Sens;droite;gauche",
    "Senso;DX;SX",
    "Linksgewinde;;x",
    "Remark;;left-hand thread",
    "Beschreibung;Spindel;Spindel linksgängig",
  ])("%s is applied", (added) => {
    const [header, right, left] = added.split(";");
    const list = `Artikel|ME|Preis|${header} // SGS 10/50|m|42|${right} // SGS 10/50|m|55|${left}`;
    expect([price(list), price(list, 1, LEFT)]).toEqual([42, 55]);
    expect(records("QUOTE.AUDIT", rowsOf(list)).filter(({ row }) => row > 1)).toEqual([]);
  });

  test("a left-hand row prices no right-hand screw", () => {
    const list = "Artikelnummer|Bezeichnung|Bezeichnung 2|ME|VK // 1|Tr20x4|links|m|18.9";
    expectRefusal(price(list, 1, "KQX 20 AR 1000"), "#N/A", "Bezeichnung 2");
    expect(price(list, 1, "KQX 20 AL 1000")).toBe(18.9);
  });

  test("is refused where it contradicts the item, or a line's code", () => {
    expectRefusal(price("item|unit|price|Hand // SGS 10/50 RH|m|42|LH"), "#VALUE!", "Hand");
    const total = (hand) =>
      records(
        "QUOTE.TABLE",
        rowsOf(`code|quantity|Gewinde // ${METRE}|1|${hand}`),
        rowsOf(withColumn("note")),
      ).at(-1).amount;
    expect(total("rechts")).toBe(42);
    expectRefusal(total("links"), "#N/A", "Gewinde");
  });
});

describe("the scale of a discount column", () => {
  const first = (own, other) =>
    records(
      "QUOTE.TABLE",
      table("code|quantity|Discount %", `Freight|1|${own}`, `Freight|1|${other}`),
      table("item|unit|price", "Freight|piece|100"),
    )[0].amount;

  test.each(["'0", "'0,00", "0 %", "5%", "net", "CHF 5"])("is not told by %s", (other) =>
    expect(first(0.1, other)).toBe(90),
  );

  test("is open where a number below 1 stands beside a figure typed as text", () => {
    expectRefusal(first(0.1, "'5"), "#VALUE!", "0.1% or 10%");
    expect([first("'5", 0.1), first("'0.5", "'0"), first(0.5, 5)]).toEqual([95, 99.5, 99.5]);
  });
});
