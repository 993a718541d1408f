import { partsOfFamily } from "../src";
import type { Call, Matrix } from "./built";

const CODES = 20_000;
const SCREWS = partsOfFamily("speedy").filter(({ part }) => !/\bg\d/.test(part));

function rows(count: number, row: (index: number) => unknown[]): Matrix {
  return Array.from({ length: count }, (_, index) => row(index));
}

function codes(count: number): Matrix {
  return rows(count, (row) => [`${SCREWS[row % SCREWS.length]!.part} SFM ${100 + row / 10} G9 O G`]);
}

/** Ten breaks of each screw and nut. Other articles with sizes in their names fill it up. */
function fullList(): Matrix {
  const parts = SCREWS.flatMap(({ part }) =>
    rows(10, (step) =>
      [
        [part, "m"],
        [`${part} SFM`, "piece"],
      ].map(([name, unit]) => [name, unit, 50 - step, 1 + 10 * step]),
    ).flat(),
  ) as Matrix;
  const others = rows(CODES - parts.length, (row) => [
    `Spacer ${row % 200}x${Math.floor(row / 200)}`,
    "piece",
    9,
    1 + (row % 3),
  ]);
  return [
    ["Art.-Nr.", "item", "unit", "price", "min_qty", "remark"],
    ...[...parts, ...others].map((cells, row) => [
      100_000 + row,
      ...cells,
      `Drawing ${row}/2, for shelf ${row}`,
    ]),
  ];
}

const EXPORT_COLUMNS =
  "item=Hersteller; item=Bezeichnung; article=Nr; unit=ME; per=PE; cost=EK; price=VK; price from 10=VK ab 10; price from 50=VK ab 50; delivery=Lieferzeit";

/** An ERP export in words, of which every tenth row is a screw or a nut. */
function fullExport(): Matrix {
  const goodsOf = (row: number): unknown[] => {
    const screw = SCREWS[Math.floor(row / 20) % SCREWS.length]!.part;
    if (row % 20 === 0) return [`Steilgewindespindel Speedy ${screw}`, "Eichenberger", "m", 1];
    if (row % 20 === 1) return [`Flanschmutter Speedy ${screw} SFM`, "Eichenberger", "Stk", 1];
    return [`Distanzhülse ${row % 200}x${Math.floor(row / 200)} verzinkt`, "Norm", "Stk", 100];
  };
  return [
    [
      "Nr",
      "Bezeichnung",
      "Hersteller",
      "ME",
      "PE",
      "EK",
      "VK",
      "VK ab 10",
      "VK ab 50",
      "Lieferzeit",
      "Bemerkung",
    ],
    ...rows(CODES, (row) => [
      100_000 + row,
      ...goodsOf(row),
      26.4,
      44,
      39.6,
      35.2,
      "ab Lager",
      `Regal ${row}`,
    ]),
  ];
}

const LENGTHS = rows(5000, (row) => [600 + row / 10]);

/** The costliest order, price and cutting calls that the limits admit. */
export const LARGEST_SALES_CALLS: Record<string, (call: Call) => Parameters<Call>> = {
  "`ORDER.CHECK`, 20,000 different codes": () => [
    "ORDER_CHECK",
    rows(CODES, (row) => [`KGT 16x5 FGR RH 1 S ${100 + row} G9 A O G`]),
  ],
  "`ORDER.CHECK`, 20,000 different sizes that are not offered": () => [
    "ORDER_CHECK",
    rows(CODES, (row) => [`KGT ${100 + (row % 200)}x${1 + Math.floor(row / 200)} RH 500 G9 O G`]),
  ],
  "`QUOTE.PRICE`, 20,000 different codes from 20,000 items": () => [
    "QUOTE_PRICE",
    codes(CODES),
    [[25]],
    fullList(),
  ],
  "`QUOTE.TABLE`, 10,000 different lines from 20,000 items": () => [
    "QUOTE_TABLE",
    codes(CODES / 2).map(([code]) => [code, 25]),
    fullList(),
  ],
  "`QUOTE.LIST`, 20,000 rows": () => ["QUOTE_LIST", fullExport(), [[EXPORT_COLUMNS]]],
  "`QUOTE.PRICE`, 1,000 different codes from that list": (call) => [
    "QUOTE_PRICE",
    codes(1000),
    [[25]],
    call("QUOTE_LIST", fullExport(), [[EXPORT_COLUMNS]]),
  ],
  "`QUOTE.AUDIT`, 20,000 items": () => ["QUOTE_AUDIT", fullList()],
  "`QUOTE.CUT`, 100,000 pieces in 5,000 lengths": () => ["QUOTE_CUT", LENGTHS, [[20]]],
  "`QUOTE.CUTSTOCK`, the same from three kinds of bar": () => [
    "QUOTE_CUTSTOCK",
    LENGTHS,
    [[20]],
    [
      ["length", "count"],
      [3000, ""],
      [2000, ""],
      [6000, 100],
    ],
  ],
};
