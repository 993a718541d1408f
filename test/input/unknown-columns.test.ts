import fc from "fast-check";
import { call, column, expectRefusal, records, spill } from "../support/call";
import { table, withZeroBlanks } from "../support/tables";

const LIST = ["item|unit|price", "Washer|piece|2", "Spacer|piece|3"];
const TABLES = {
  list: [LIST, (grid) => spill("QUOTE.PRICE", "Washer", 10, grid)],
  lines: [["code|quantity", "Washer|10", "Spacer|5"], (grid) => spill("QUOTE.TABLE", grid, table(...LIST))],
  cycle: [["load|speed|time", "2000|50|2", "500|20|9"], (grid) => spill("SCREW.CYCLECASE", grid)],
  parts: [
    [
      "part|family|diameter|lead|root|C|C0|DN",
      "A|ball|16|5|13|8000|12000|70000",
      "B|ball|20|5|17|9000|15000|70000",
    ],
    (grid) => spill("SCREW.UTILIZATION", "A", 1500, 100, 500, "fixed-fixed", undefined, grid),
  ],
  motors: [
    ["motor|rated_torque_Nm|peak_torque_Nm|max_rpm", "A|1.3|3.8|5000", "B|2.4|7|5000"],
    (grid) => spill("SCREW.MOTORCHECK", 10, 50, 400, 300, 0.1, grid, "screw_inertia=0.00003; efficiency=0.9"),
  ],
  stock: [["length|count|cost", "3000|5|30", "2000|5|25"], (grid) => spill("QUOTE.CUTSTOCK", 900, 6, grid)],
} as const;

/** The result with one more column, given as `header;cell;cell`. */
function answer(kind: string, added = "") {
  const [rows, ask] = TABLES[kind];
  return ask(table(...rows.map((row, at) => (added ? `${row}|${added.split(";")[at]}` : row))));
}
const errorIn = (rows) => rows.flat().find((cell) => cell?.code);
const cases = (byKind: Record<string, string[]>) =>
  Object.entries(byKind).flatMap(([kind, all]) => all.map((added) => [kind, added]));
const TERMS = [
  " %;10;10",
  ";10 %;5 %",
  ";0.075;0.1",
  " [EUR];1.2;2",
  ";CHF 5;CHF 4",
  ";100 Stk;100 Stk",
  ";100;1",
  ";-5;-2",
  " (pct);5;5",
];

test.each(
  cases({
    list: TERMS,
    lines: TERMS,
    cycle: [" (in kN) max;1;1", ";200 N;0", " (s);5;5", " m/min;30;30", " %;80;20"],
    parts: [" [N];800;800", ";1000 rpm;", " %;30;30"],
    motors: [" [kgcm²];0.2;0.2", ";1 Nm;", " [1/min];1000;1000"],
    stock: [" [mm];2500;1900", ";400 mm;", " €;40;0"],
  }),
)("%s: a column under any word is refused where it shows %s", (kind, shown) => {
  fc.assert(
    fc.property(fc.stringMatching(/^Z[bdgkw][aou][lnw][aou][bdz]$/), (word) =>
      expectRefusal(errorIn(answer(kind, word + shown)), "#VALUE!", word),
    ),
    { seed: 9, numRuns: 3 },
  );
});

test.each(
  cases({
    list: ["Escompte;10;10", "Skonto %;2;2", "PrE;100;100", "Info;zzgl. 5 € Rüsten;", "Remarque;le cent;"],
    lines: ["Escompte;10;10", "Option;optional;"],
    cycle: ["Wdh.;10;1"],
    stock: ["Reserviert;5;0"],
  }),
)("%s: %s is refused", (kind, added) =>
  expectRefusal(errorIn(answer(kind, added)), "#VALUE!", added.split(";")[0]),
);

test.each(
  cases({
    list: [
      "Seite;100;1",
      "Text FR;vis 10;écrou",
      "Euro-Norm;10088;10088",
      "WERKS;1000;1000",
      "LABST;100;1",
      "Gew.;0.5;0.02",
      "Axialspiel;0.05;0.1",
      "Stock;100 pcs;40 pcs",
      "Länge [mm];3000;25",
      "MwSt %;8.1;8.1",
      "Lieferant;Euro Screw;Dollar AG",
      "Bemerkung;100 % geprüft;PA6 30% GF",
    ],
    lines: [
      "Betrag €;20;15",
      "Netto €;20;15",
      "POSNR;100;110",
      "Liefertermin;46020;46020",
      "Gewicht [kg];0.2;0.01",
    ],
    cycle: [
      "Schritt;1;2",
      "Temp. min;20;25",
      "Position [mm];0;100",
      "Start [s];0;2",
      "Remarque;presse 2 kN;",
    ],
    parts: ["Weight [lb];1.2;2", "Flansch [mm];48;58", "Preis CHF;120;150", "Wirkungsgrad %;90;90"],
    motors: ["Leistung [W];400;750", "Kt [Nm/A];0.5;0.6"],
    stock: ["Ø [mm];16;16", "Charge;22113;22114", "Gewicht [kg];4.5;3"],
  }),
)("%s: %s is harmless", (kind, added) => {
  expect(errorIn(answer(kind))).toBeUndefined();
  expect(answer(kind, added)).toEqual(answer(kind));
});

describe("a price list", () => {
  const price = (...rows: string[]) => call("QUOTE.PRICE", "Washer", 10, table(...rows));
  const headed = (header: string) => price(`item|unit|${header}`, "Washer|piece|2");

  test.each([
    "Price (our shop)",
    "Preis Händler",
    "Prix revendeur HT",
    "Verkaufspreis Schweiz 2026",
    "VK (Shop)",
  ])("may have a label in %s", (header) => expect(headed(header)).toBe(2));

  test("keeps a basis beside a label, and the audit names the label", () => {
    const list = table("item|unit|Preis Händler je 100", "Washer|piece|200");
    expect(call("QUOTE.PRICE", "Washer", 1, withZeroBlanks(list))).toBe(2);
    expect(records("QUOTE.AUDIT", list)[2].finding).toMatch(/per 100.*"handler" is taken as a label/);
  });

  test.each([
    "Preis ‰",
    "Preis alt",
    "Preis m. MwSt",
    "Preis zehn Stück",
    "Price (dozen)",
    "Price (box)",
    "Preis TEUR",
    "Price (k€)",
    "Preis (Tsd.)",
    "Beutelpreis",
    "Price/Zog",
  ])("is not quoted from %s", (header) => expectRefusal(headed(header), "#VALUE!", header));

  test("is refused where a label tells two prices apart", () =>
    expectRefusal(
      price("item|unit|Preis Händler|Preis Shop", "Washer|piece|2|3"),
      "#VALUE!",
      "Preis Händler",
    ));

  test.each(["Escompte 10 % sur tout", "Zogab: 5 %"])("is refused under %s", (title) =>
    expectRefusal(price(title, ...LIST), "#VALUE!", title),
  );

  test.each(["100 % Swiss made", "Skonto 2 %", "Anzahlung 30 %", "MwSt. 8.1 %"])(
    "is read under %s",
    (title) => expect(price(title, ...LIST)).toBe(2),
  );

  test("finds a line's break among thousands under one merged cell", () => {
    // From 10·k to 10·k + 4 pieces the price is k, and the first row fills the gaps.
    const breaks = Array.from({ length: 2000 }, (_, at) => `||${at + 1}|${10 * at + 10}|${10 * at + 14}`);
    const list = table("item|unit|price|min_qty|max_qty", "Washer|piece|9999|1|", ...breaks.reverse());
    expect(spill("QUOTE.PRICE", "Washer", column(9, 10, 14, 15, 12343, 20004, 20005), list).flat()).toEqual([
      9999, 1, 1, 9999, 1234, 2000, 9999,
    ]);
  });
});
