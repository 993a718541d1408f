import type en from "../en/letters";
import type { WordList } from "../vocabulary";
import items from "./list-items";

export default {
  typical: `bitte, angebot, offerte, grüße(n), grüse(n), stück, stk, mit, ohne, und, länge, lang, menge,
    *spindel(n), *mutter(n)`,
  farewell: "(mit )freundliche(n) grü*, (mit )beste(n) grü*, (mit )viele(n) grü*, mfg, grus*",
  freight: "fracht*, versand*, porto*",
  packing: "verpackung*",
  insignificant: `bitte, danke, eilt, eilig, dringend, alle, ihr(e)(m)(n)(r), der, die, das, dem, den,
    ein(e)(m)(n)(r), nach, gemäß, gem, laut, siehe, anbei, beide, beidseitig, einseitig, stk, stück, enden,
    mutter(n), *gewinde, steigung, länge, lang`,

  // Wishes
  screwOnly: "nur (die )*spindel*, meterware",
  complete: "komplet*",
  ends: "enden",
  oneEnd: "einseitig*, ein ende, eine seite, einem ende",
  drawing: "zeichnung(en)(s)",
  machined: items.machined,
  assembled: "*montiert*",
  reducedBacklash: "*spielarm*, *spielreduziert*",
  backlash: "spiel",
  backlashFree: "*spielfrei*",
  partOfWish: "klasse*, nur, spielfrei*",

  // Around an item
  leadIn: "dazu, passend(e), sowie, und, außerdem, zusätzlich, wir benötigen, wir brauchen",
  priceFor: "(ihr )(ihren )(staffel)preis(e) für, angebot für, angebot über",
  asAlternative: "alternativ(e), wahlweise, oder",
  cutOnly: "(nur )abgelängt, (nur )(auf länge )gesägt, (nur )(auf länge )(zu)geschnitten, nur zuschnitt",
  spare: "ersatz(mutter)(n)",
  bar: "stange(n), stab, stäbe",
  bareScrew: "*spindel(n)",
  filler: "je, jeweils",
  kindOfGoods: "typ, größe, passend(e)(s)",
  measureLabel: "bohrung(en), größe, typ, durchmesser",
  articleLabel: "art(ikel)(nummer), sachnummer, sach nr, material(nummer), mat nr",
  numberLabel: "nr, nummer",
  yours: "ihr(e)",
  ours: "unser(e), meine",
  revision: "index, stand",
  setOfItems: "*satz, *sätze, garnitur(en)",
  sameAs: "wie, dto, desgl(eichen)",
  above: "oben, vor, zuvor",
  first: "erste",
  but: "aber, jedoch, nur",

  // The order as a whole
  reference: "(preis)(angebots)anfrage(nummer), referenz, unser zeichen, projekt, kommission",
  deliveryWish: "liefer*, anliefer*, *termin",
  please: "bitte",
  needed: "brauche*, benötig*",
  when: "kw, woche(n), vorab, bis, spätestens, sofort, schnellstmöglich, dringend, ende, anfang, mitte",
  beforeDate: "in, am, zum, innerhalb, binnen",
  termsLabel: "lieferung, lieferbedingung(en), zahlung, zahlungsziel, zahlungsbedingung(en)",
  deliveryTerms: "frei haus, frei werk, ab werk, frachtfrei, franko, versandkostenfrei",
  paymentTerms: "skonto, zahlung*, zahlbar, tage netto",
  discount: "*rabatt*, *nachlass*",

  // The headers of a table
  positionColumn: "lfd nr",
  quantityColumn: "bestellmenge, anz, stück, stk",
  unitColumn: "einheit, me",
  lengthColumn: "(gesamt)länge",
  handColumn: "(gewinde)(steigungs)(dreh)(gang)richtung",
  priceColumn: "*preis*, *betrag*",
  perPack: "pro, je",
  total: "summe, gesamt(summe)",
} satisfies WordList<keyof typeof en>;
