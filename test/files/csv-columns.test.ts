import { evaluateFormula } from "../../workbench/evaluate";
import { read } from "./opening";

async function opened(text: string) {
  const { sheets, notes } = await read("list.csv", text);
  const rows = Object.values(sheets[0].cellData).map((row) => Object.values(row).map(({ v }) => v));
  return { rows, notes: notes.join(" ") };
}

async function answer(formula: string, text: string) {
  return (await evaluateFormula(formula, await read("list.csv", text))).rows;
}

const PRICE = '=QUOTE.PRICE("SGS 10/50 SFM RH 350 G9 O G",10,A1:D9)';

describe("figures that are names", () => {
  test("a position does not turn a load of 12.500 into 12.5 N", async () => {
    const text = "Pos;Last [N];Geschwindigkeit [mm/s];Zeit [s]\n1.1;12.500;50;2\n1.2;1.200;100;1";
    const [[refusal]] = await answer("=SCREW.CYCLECASE(A1:D9)", text);
    expect(refusal).toMatchObject({ message: expect.stringContaining("12.500") });
    expect((await answer("=SCREW.CYCLECASE(A1:D9)", `${text},5`))[0][1]).toBe(12500);
  });

  test("article numbers keep their zeros, and find their prices", async () => {
    const text = "Art.-Nr.;Artikel;Einheit;Preis\n4711.10;Fracht;Stk;42,00\n100.200;Verpackung;Stk;18,50";
    expect(await answer('=QUOTE.PRICE({"4711.10";"100.200"},1,A1:D9)', text)).toEqual([[42], [18.5]]);
  });

  test.each(
    [
      "Item,Part No.,Part number,SKU,Position,Step,Load case,Date,Version,Rev.,Material,#,ArticleId",
      "Pos.,Art.-Nr.,Artikelnummer,Sachnr,Lfd. Nr.,Datum,Gültig ab,Stand,Werkstoff,Lastfall,Zeichnung",
      "Repère,N°,N° d'article,Réf.,Référence,Code article,Étape,Indice,Matière,Date de livraison",
      "Posizione,Voce,Codice,Cod. art.,Codice articolo,N. articolo,Fase,Data,Versione,Revisione",
    ].flatMap((headings) => headings.split(",")),
  )("under %s they stay text, and prove nothing", async (heading) => {
    const { rows, notes } = await opened(`Title\n\nF [N];${heading}\n12.500;3.70\n1.200;12.10`);
    expect(rows.slice(2)).toEqual([
      ["12.500", "3.70"],
      ["1.200", "12.10"],
    ]);
    expect(notes).toContain("thousands: A4 (12.500), A5 (1.200)");
  });

  describe.each(["", "A;B\n"])("under the header %j", (header) => {
    test.each([
      [["1.1", "1.2", "2.1"]],
      [["1.9", "1.10"]],
      [["10.10", "10.20"]],
      [["4711.10", "100.200"]],
      [["100.200.300", "100.200.310"]],
      [["21.12", "03.01"]],
      [["12.2026", "11.2027"]],
      [["2.1", "2.1.1"]],
    ])("%j show what they are, and the notice says so", async (names) => {
      const { rows, notes } = await opened(header + names.map((name) => `${name};12.500`).join("\n"));
      expect(rows.slice(-names.length)).toEqual(names.map((name) => [name, "12.500"]));
      expect(notes).toContain("look like positions");
    });

    test("a figure that may be a version speaks for no other column", async () => {
      expect((await opened(`${header}12.500;3.7`)).rows.at(-1)).toEqual(["12.500", 3.7]);
    });

    test("a point among decimal commas marks a name", async () => {
      expect((await opened(`${header}42,00;4711.10`)).rows.at(-1)).toEqual([42, "4711.10"]);
    });
  });

  test.each([
    "Position [mm]",
    "Item price",
    "Artikelgewicht",
    "Prix article",
    "Peso",
    "Lead",
    "No. of turns",
    "x",
  ])("figures under %s are numbers", async (heading) => {
    const { rows, notes } = await opened(`part;${heading}\na;1.10\nb;1.2`);
    expect([rows[1][1], rows[2][1], notes]).toEqual([1.1, 1.2, ""]);
  });

  test.each(["Fracht;Stk;EUR;offen", "Material;Stk;EUR;12"])(
    "the row %s is not taken for the header",
    async (row) => {
      const { rows } = await opened(`A;B;C;D\n4711.10;Stk;EUR;42,00\n${row}`);
      expect(rows[1]).toEqual(["4711.10", "Stk", "EUR", 42]);
    },
  );

  test("a position that starts below 1 is a length, and whole numbers stay numbers", async () => {
    expect((await opened("Position,Art.-Nr.\n0.5,100110\n12.5,007")).rows.slice(1)).toEqual([
      [0.5, 100110],
      [12.5, "007"],
    ]);
  });
});

describe("the decimal mark", () => {
  test("of another column is named in the notice", async () => {
    const { rows, notes } = await opened("Charge;Temps\n12.500;2,5");
    expect(rows[1]).toEqual([12500, 2.5]);
    expect(notes).toBe(
      "Read by the decimal comma that another column shows, in B2 (2,5): A2 (12.500 as 12500).",
    );
  });

  test("of the column itself needs no notice", async () => {
    expect(await opened("Carico\tFase\n12.500\ta\n2,5\tb")).toMatchObject({
      rows: { 1: [12500, "a"] },
      notes: "",
    });
  });

  test("is not proved by a letterhead", async () => {
    expect((await opened("Version;2.1\nLast;Zeit\n12.500;2")).rows[2]).toEqual(["12.500", 2]);
  });

  test.each(["1.042,-", "1.042,--", "1.042,–", "1042,-", "1'042.-", "1’042.—", "1,042.-", "1 042,-"])(
    "%s is 1042",
    async (field) => {
      expect(await opened(`item;price\na;${field}\nb;x`)).toMatchObject({
        rows: { 1: ["a", 1042] },
        notes: "",
      });
    },
  );

  test.each(["1.042,-", "1.042,- €", "EUR 1,042.–"])("a price of %s is quoted", async (price) => {
    // 0.35 m at 1042, and a nut.
    const text = `Artikel;Einheit;Preis\nSGS 10/50;m;${price}\nSGS 10/50 SFM;Stk;18,50`;
    expect(await answer(PRICE, text)).toEqual([[383.2]]);
  });
});

describe("untidy rows", () => {
  test("semicolons in every description do not separate", async () => {
    const text =
      "item,description,unit,price\nSGS 10/50,Speedy; steel,m,42\nSGS 10/50 SFM,nut; POM,piece,18.5\ncut,saw; deburr,piece,2.5";
    expect(await answer(PRICE, text)).toEqual([[35.7]]);
  });

  test.each([
    ["a,steel; rolled,42\nb,nut; POM,18", ["b", "nut; POM", 18]],
    ["load,speed,note\n1,2,a;b\n3,4,c;d\n5,6,e;f", [5, 6, "e;f"]],
    ["part,group\na,x|y\nb,x|z\nc,y|z", ["c", "y|z"]],
    ["part|text|price\na|x;y|1\nb|x;z|2\nc|y;z|3", ["c", "y;z", 3]],
    ['part,text\na,"x;y"\nb,"x;z"\nc,"y;z"', ["c", "y;z"]],
    ["Preise, 2026\nLänge, mm;Preis\n2;2,5\n3;3,5\n4;4,5", [4, 4.5]],
    ["Mutter, POM;2,5\nSpindel, Stahl;3,5", ["Spindel, Stahl", 3.5]],
    ["Preis\n42,-\n18,5", [18.5]],
  ])("%j ends with %j", async (text, row) => {
    expect((await opened(text)).rows.at(-1)).toEqual(row);
  });

  test.each([",", ";", "\t"])(
    "a remark beyond the header is kept and named, between %j",
    async (separator) => {
      const { rows, notes } = await opened(
        "load,speed,time\n1000,50,2\n2000,100,1,peak\n5".replaceAll(",", separator),
      );
      expect(rows.slice(1)).toEqual([[1000, 50, 2], [2000, 100, 1, "peak"], [5]]);
      expect(notes).toContain("more fields than headings in row 3");
    },
  );

  test.each([
    ["load,speed,note\n2000,100,slow,peak", [2000, 100, "slow", "peak"]],
    ["load,speed,time\n2000,100,1,peak", [2000, 100, 1, "peak"]],
    ["load,speed,time\n1000,50,2.5\n2000,10,1,7", [2000, 10, 1, 7]],
    ["load,speed,time\n1000,50,2\n2000,100,1,2nd shift", [2000, 100, 1, "2nd shift"]],
  ])("%j has no split number", async (text, row) => {
    expect((await opened(text)).rows.at(-1)).toEqual(row);
  });

  test.each([
    ['"SGS 10/50;200\nB;3', '"SGS 10/50', "B"],
    ['"SGS 10/50;200\n"B";3', '"SGS 10/50', "B"],
    ['"SGS 10/50;200\nAcme 1/2";3', '"SGS 10/50', 'Acme 1/2"'],
    ['"Speedy" nut;200\nB;3', '"Speedy" nut', "B"],
    ['"1/2" Acme";200\nB;3', '1/2" Acme', "B"],
    ['"1/2" Acme; LH";200\nB;3', '1/2" Acme; LH', "B"],
    ['";200\n";3', '"', '"'],
  ])("a stray quotation mark in %j swallows nothing", async (text, first, second) => {
    const { rows, notes } = await opened(`part;load\n${text}`);
    expect(rows.slice(1)).toEqual([
      [first, 200],
      [second, 3],
    ]);
    expect(notes).toMatch(/stray quotation mark .* lines? 2/);
  });

  test("a quoted field keeps its lines, separators and inch marks", async () => {
    const { rows, notes } = await opened('part,load\n"nut, POM\n1/2"", ""LH""",3');
    expect([rows[1], notes]).toEqual([['nut, POM\n1/2", "LH"', 3], ""]);
  });
});
