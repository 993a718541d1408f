import type en from "../en/letters";
import type { WordList } from "../vocabulary";

export default {
  typical: `bitte, angebot, offerte, grüße(n), grüse(n), stück, stk, mit, ohne, und, länge, lang, menge,
    *spindel(n), *mutter(n)`,
  farewell: "(mit )freundliche(n) grü*, (mit )beste(n) grü*, (mit )viele(n) grü*, mfg, grus*",
  freight: "fracht*, versand*, porto*",
  packing: "verpackung*",
  insignificant: `bitte, danke, eilt, eilig, dringend, alle, ihr(e)(m)(n)(r), der, die, das, dem, den,
    ein(e)(m)(n)(r), nach, gemäß, gem, laut, siehe, anbei, beide, beidseitig, einseitig, stk, stück, enden,
    mutter(n), *gewinde, steigung, länge`,

  // Wishes
  screwOnly: "nur (die )*spindel*, meterware",
  complete: "komplet*",
  ends: "enden",
  drawing: "zeichnung*",
  machined: "*bearbeit*",
  assembled: "*montiert*",
  reducedBacklash: "*spielarm*, *spielreduziert*",
  backlash: "spiel",
  backlashFree: "*spielfrei*",
  partOfWish: "klasse*, nur, spielfrei*",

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
