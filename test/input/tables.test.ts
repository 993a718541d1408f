import fc from "fast-check";
import { attempt, ScrewSheetError } from "../../src/errors";
import { readDutyCycle } from "../../src/sizing/load/duty-cycle";
import { readOwnParts } from "../../src/sizing/selection/own-parts";
import { guessColumns, rowsToSize } from "../../taskpane/size/guess-columns";
import { table, withZeroBlanks } from "../support/tables";

const rowsOf = (text: string) => table(...text.split("//"));
const STEPS = [
  { loadN: 2000, speedMmS: 100, share: 2 },
  { loadN: -800, speedMmS: 200, share: 1 },
];

describe("a duty cycle", () => {
  test.each([
    "step|load|speed|time // Rapid|2000|100|2 // Total stroke press|-800|200|1",
    "step|load|speed|time // Rapid|2000|100|2 // Total|-800|200|1",
    "load|speed|time // kN|m/min|s // 2|6|2 // -0.8|12|1",
    "step|load|speed|time // Unit|[kN]|(m/min)| // a|2|6|2 // b|-0.8|12|1",
    "load|speed|time // 2000|100|2 // 800-|200|1",
    "load|speed|time // 2000|100|2 // (800)|200|1",
    "Phase|Charge [daN]|Vitesse|Durée // Aller // 1|200|100|2 // Retour // 2|-80|200|1 // Total cycle|||3",
    "Carico|Velocità|Tempo // Andata // 2000|100|2 // -800|200|1 // Totale||3",
    "step|load|speed|time // a|2000|100|2 // b|-800|200|1 // Sum|1200|300|3",
    "Press, up to 20 kN // load|speed|time|Load case|rpm|share // 2000|100|2|1|1200|0.67 // load|speed|time // -800|200|1|2|2400|0.33",
    "load|speed|Time [min] // 2000|100|2 s // -800|200|0.016666666666666666",
  ])("%s", (text) => {
    expect(readDutyCycle(rowsOf(text))).toEqual(STEPS);
    expect(readDutyCycle(withZeroBlanks(rowsOf(text)))).toEqual(STEPS);
  });

  test.each([
    ["All loads in kN // load|speed|time // 2|100|2", /row 1 .*"All loads in kN"/],
    ["Loads x 1000 // load|speed|time // 2|100|2", /row 1/],
    ["|m/min| // load|speed|time // 2|6|2", /row 1 .*m\/min/],
    ["load|speed|time // 2|100|2 // Kräfte [kgf] // 2|100|2", /row 3/],
    ["load|unit|speed|time // 2|kN|100|2", /column "unit".*"kN"/],
    ["load [N]|speed|time // kN|| // 2|100|2", /N kN/],
    ["load|speed|time|Anzahl // 2|100|2|10", /Anzahl/],
    ["load|speed|time|Dwell [s] // 2|100|2|10", /Dwell/],
    ["load|Peak load|speed|time // 2|9|100|2", /Peak load/],
    ["load|force|speed|time // 2|9|100|2", /second column for load/],
    ["load|speed|time (cumulative) // 2|100|2", /cumulative/],
    ["9000|10|2 // load|speed|time // 2|100|2", /row 1 .*above the header/],
    ["step|load|speed|time // a|2000|100|2 // b|800|200|1 // Total|2000|200|3", /row 4 .*total/],
    ["step|load|speed|time // a|2000|100|2 // b|||1", /load in row 3/],
  ])("%s is refused", (text, cause) => expect(() => readDutyCycle(rowsOf(text))).toThrow(cause));

  test("uses every step or names its row, whatever the step is called", () => {
    const word = fc.constantFrom(
      "Total",
      "Summe",
      "sum",
      "Gesamt",
      "stroke",
      "press",
      "load",
      "time",
      "2",
      "-",
      "Totale",
      "Unit",
    );
    const step = fc.tuple(
      fc.array(word, { maxLength: 3 }),
      fc.integer({ min: 1, max: 9999 }),
      fc.integer({ min: 1, max: 500 }),
      fc.integer({ min: 1, max: 9 }),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), (steps) => {
        const grid = [
          ["step", "load", "speed", "time"],
          ...steps.map(([words, ...figures]) => [words.join(" "), ...figures]),
        ];
        const result = attempt(() => readDutyCycle(grid));
        if (result instanceof ScrewSheetError)
          expect(result.message).toMatch(/^row \d .* labelled as a total/);
        else expect(result.map(({ loadN }) => loadN)).toEqual(steps.map(([, load]) => load));
      }),
      { seed: 9, numRuns: 500 },
    );
  });
});

describe("own parts", () => {
  const CLEAN = "part|family|nominal_mm|lead_mm|dynamic_N // Total 16|ball|16|5|9000";

  test.each([
    "part|family|diameter|lead|Ca // ||mm|mm|kN // Rolled // Total 16|ball|16|5|9",
    "Désignation|Type|Diamètre|Pas|Charge dynamique [kN]|Prix|Poids // Total 16|ball|16|5|9|100|0.3",
    "part|family|diameter|lead|C|Nut diameter|Flange length|On hand|Unit|Lead time // Total 16|ball|16|5|9000|28|10|4|piece|3",
  ])("%s", (text) => expect(readOwnParts(rowsOf(text))).toEqual(readOwnParts(rowsOf(CLEAN))));

  test.each([
    ["Ratings in kgf // part|family|diameter|lead|C // A|ball|16|5|900", /row 1/],
    ["All sizes in inch // part|family|diameter|lead // A|ball|1|0.2", /row 1/],
    ["part|family|diameter|lead|Thread direction // A|ball|16|5|LH", /Head it hand/],
    ["part|family|diameter|lead|Max. screw length // A|ball|16|5|900", /Head it length_mm/],
    ["part|family|diameter|lead|Gewinde // A|ball|16|5|links", /Head it hand/],
    ["part|family|diameter|lead|Max rpm // A|ball|16|5|900", /Max rpm/],
  ])("%s is refused", (text, cause) => expect(() => readOwnParts(rowsOf(text))).toThrow(cause));
});

test("the rows to size take their units from a row under the header, and keep a case that is called Total", () => {
  const values = rowsOf("case|load|speed // |kN|m/min // Total stroke|2|6 // Axis Y // Total||");
  const columns = guessColumns(values);
  const area = { sheet: "Cases", row: 0, column: 0, rowCount: 5, columnCount: 3 };
  expect(columns).toEqual({ load: { index: 1, unit: "kN" }, speed: { index: 2, unit: "m/min" } });
  expect(rowsToSize({ area, values }, columns).isCase).toEqual([false, true, false, false]);
});
