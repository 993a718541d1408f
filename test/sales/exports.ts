// Made-up rows in the layouts of common ERP exports.

export const JTL = [
  [
    "Artikelnummer",
    "Interner Schlüssel",
    "EAN/Barcode",
    "HAN",
    "Artikelname",
    "Anmerkung",
    "Std. VK Brutto",
    "Std. VK Netto",
    "EK Netto (für GLD)",
    "UVP",
    "Steuersatz in %",
    "Lagerbestand Gesamt",
    "In Aufträgen",
    "Verfügbar",
    "Mindestabnahme",
    "Abnahmeintervall",
    "Artikelgewicht in KG",
    "Verkaufseinheit",
  ],
  [100200, 200, "", "", "SGS 10/50", "", 52.36, 44, 26.4, 0, 19, 40, 2, 38, 0, 0, 0.5, "m"],
  [100220, 220, "", "", "SGS 10/50 SFM", "", 23.2, 19.5, 11.7, 0, 19, 40, 2, 38, 0, 0, 0.5, "Stk"],
  [100460, 460, "", "", "Festlager BK12", "", 45.22, 38, 22.8, 0, 19, 40, 2, 38, 0, 0, 0.5, "Stk"],
];

export const BUSINESS_CENTRAL = [
  [
    "No.",
    "Description",
    "Type",
    "Inventory",
    "Base Unit of Measure",
    "Cost is Adjusted",
    "Unit Cost",
    "Unit Price",
    "Vendor No.",
  ],
  [100200, "SGS 10/50", "Inventory", 12, "M", "Yes", 26.4, 44, 30000],
  [100220, "SGS 10/50 SFM", "Inventory", 12, "PCS", "Yes", 11.7, 19.5, 30000],
  [100460, "Festlager BK12", "Inventory", 12, "PCS", "Yes", 22.8, 38, 30000],
];

export const SAP = [
  [
    "CnTy",
    "Material",
    "Material Description",
    "Scale quantity",
    "Amount",
    "Unit",
    "per",
    "UoM",
    "Valid From",
    "Valid To",
  ],
  ["PR00", 100200, "SGS 10/50", 1, 4400, "EUR", 100, "M", "01.01.2026", "31.12.9999"],
  ["PR00", 100200, "SGS 10/50", 10, 3960, "EUR", 100, "M", "01.01.2026", "31.12.9999"],
  ["PR00", 100220, "SGS 10/50 SFM", 1, 1950, "EUR", 100, "PC", "01.01.2026", "31.12.9999"],
  ["PR00", 100220, "SGS 10/50 SFM", 10, 1755, "EUR", 100, "PC", "01.01.2026", "31.12.9999"],
  ["PR00", 100460, "Festlager BK12", 1, 3800, "EUR", 100, "PC", "01.01.2026", "31.12.9999"],
  ["PR00", 100460, "Festlager BK12", 10, 3420, "EUR", 100, "PC", "01.01.2026", "31.12.9999"],
];

export const PAIRED_BREAKS = [
  [
    "Artikelnummer",
    "Bezeichnung",
    "ME",
    "VK",
    "Staffelmenge 1",
    "Staffelpreis 1",
    "Staffelmenge 2",
    "Staffelpreis 2",
  ],
  [100200, "SGS 10/50", "m", 44, 10, 39.6, 50, 35.2],
  [100220, "SGS 10/50 SFM", "Stk", 19.5, 10, 17.55, 50, 15.6],
  [100460, "Festlager BK12", "Stk", 38, 10, 34.2, 50, 30.4],
];

export const BY_CUSTOMER = [
  ["Artikel", "ME", "Preis", "Ab Menge", "Kunde"],
  ["SGS 10/50 SFM", "Stk", 19.5, 1, ""],
  ["SGS 10/50 SFM", "Stk", 12, 10, "Huber GmbH"],
];

export const QUICKBOOKS = [
  [
    "Product/Service Name",
    "SKU",
    "Type",
    "Sales Description",
    "Sales Price / Rate",
    "Purchase Cost",
    "Quantity on hand",
    "Income Account",
    "Expense Account",
    "Taxable",
  ],
  [
    "SGS 10/50",
    100200,
    "Inventory",
    "",
    44,
    26.4,
    40,
    "Sales of Product Income",
    "Cost of Goods Sold",
    "Yes",
  ],
  [
    "SGS 10/50 SFM",
    100220,
    "Inventory",
    "",
    19.5,
    11.7,
    40,
    "Sales of Product Income",
    "Cost of Goods Sold",
    "Yes",
  ],
  [
    "Festlager BK12",
    100460,
    "Inventory",
    "",
    38,
    22.8,
    40,
    "Sales of Product Income",
    "Cost of Goods Sold",
    "Yes",
  ],
];

export const BARS = [
  ["Artikelnummer", "Bezeichnung", "Länge mm", "ME", "VK"],
  [1, "Tr20x4", 1000, "Stk", 15.4],
  [2, "Tr20x4", 2000, "Stk", 30.8],
  [3, "Tr20x4", 3000, "Stk", 46.2],
];

export const WITH_MAKER = [
  ["Bezeichnung", "Hersteller", "ME", "VK"],
  ["R16-5T3-FSI", "HIWIN", "Stk", 72],
];

export const DISTRIBUTOR = [
  [
    "Artikelnummer",
    "Bezeichnung",
    "Hersteller",
    "ME",
    "PE",
    "EK-Preis",
    "VK-Preis",
    "VK ab 10",
    "Gewicht kg",
    "Lieferzeit",
  ],
  [120, "Kugelgewindespindel KGT 16x5 RH", "Eichenberger", "m", 1, 55.2, 92, 82.8, 1.3, "ab Lager"],
  [160, "Flanschmutter KGT 16x5 FGR RH", "Eichenberger", "Stk", 1, 70.8, 118, 106.2, 0.2, "ab Lager"],
  [200, "Steilgewindespindel Speedy SGS 10/50", "Eichenberger", "m", 1, 26.4, 44, 39.6, 0.5, "ab Lager"],
  [220, "Flanschmutter Speedy SGS 10/50 SFM", "Eichenberger", "Stk", 1, 11.7, 19.5, 17.55, 0.03, "ab Lager"],
  [240, "Rundgewindespindel Rondo RGS 10x3", "Eichenberger", "m", 1, 18.6, 31, 27.9, 0.5, "ab Lager"],
  [270, "Kugelgewindespindel SFU1605", "Import", "m", 1, 21.6, 36, 32.4, 1.4, "ab Lager"],
  [310, "Kugelgewindemutter SFU1605", "Import", "Stk", 1, 14.7, 24.5, 22.05, 0.17, "2 Wochen"],
  [350, "Kugelgewindespindel R25-10", "HIWIN", "m", 1, 58.8, 98, 88.2, 3.4, "ab Lager"],
  [370, "Flanschmutter R25-10T3-FSI", "HIWIN", "Stk", 1, 72.6, 121, 108.9, 0.5, "ab Lager"],
  [390, "Trapezgewindespindel Tr20x4 rechts", "Conti", "m", 1, 9.24, 15.4, 13.86, 2, "ab Lager"],
  [400, "Trapezgewindespindel Tr20x4 links", "Conti", "m", 1, 11.34, 18.9, 17.01, 2, "2 Wochen"],
  [440, "Bronze-Flanschmutter FTN 30 AR", "Conti", "Stk", 1, 28.08, 46.8, 42.12, 0.7, "ab Lager"],
  [460, "Festlager BK12", "SYK", "Stk", 1, 22.8, 38, 34.2, 0.4, "ab Lager"],
  [520, "Mutterngehäuse für SFU2005", "Import", "Stk", 1, 8.7, 14.5, 13.05, 0.2, "ab Lager"],
  [590, "Schmiernippel M6", null, "Stk", 100, 18, 45, null, 0.003, "ab Lager"],
  [650, "Zuschnitt", null, "Stk", 1, 1.5, 4.5, null, null, null],
  [660, "Zapfen drehen", null, "Stk", 1, 32, 58, null, null, null],
];

export const DISTRIBUTOR_COLUMNS =
  "item=Hersteller; item=Bezeichnung; article=Artikelnummer; price from 10=VK ab 10; price=VK-Preis; cost=EK-Preis; unit=ME; per=PE; delivery=Lieferzeit";
