/** A made-up mail of twelve lines, as a distributor might get it. */
export const INQUIRY = `Guten Tag

Bitte senden Sie uns ein Angebot für unsere neue Dosieranlage:

Dosierkopf:
Pos. 1  10 Stk. Speedy 10/50 x 350 mit Mutter
Pos. 2  4 Stk. Kugelgewindetrieb KGT 16x5 FGR, 600 lang, Enden bearbeitet, montiert
Pos. 3  Rondo 10x3 links, L=250, ohne Mutter, 6 Stück
Portal:
Pos. 4  2x WMH R20-5T4-FSI mit Spindel 750 mm
Pos. 5  3 Muttern R25-5T4-FSI
Pos. 6  2 x SFU1605, Länge 1,2 m
Pos. 7  Trapezgewindespindel Tr24x5 links, 2000 mm, Menge: 5
Pos. 8  8 Stk FTN 30 AR
Pos. 9  2 Stk Festlager BK12
Pos. 10 2 Stk Kupplung 8 auf 10 mm, spielfrei
Pos. 11 1000 Stk Scheibe 8
Pos. 12 Fracht

Freundliche Grüsse
Einkauf, Beispiel Maschinenbau AG
Tel. 062 000 00 00`;

/** Made-up prices. */
export const PRICE_LIST = [
  ["Artikel-Nr.", "Bezeichnung", "Einheit", "VK CHF", "EK CHF", "Lieferzeit"],
  ["10050", "SGS 10/50", "m", 42, 25, "ab Lager"],
  ["10051", "SGS 10/50 SFM", "Stk", 18.5, 11, "ab Lager"],
  ["20160", "KGT 16x5", "m", 96, 60, "2 Wochen"],
  ["20161", "KGT 16x5 FGR", "Stk", 74, 45, "3 Wochen"],
  ["11030", "RGS 10x3", "m", 30, 18, "2 Wochen"],
  ["30200", "R20-5-1000", "Stk", 70, 44, "1 Woche"],
  ["30201", "R20-5T4-FSI", "Stk", 88, 55, "1 Woche"],
  ["30251", "R25-5T4-FSI", "Stk", 112, 70, "1 Woche"],
  ["40160", "SFU1605", "m", 28, 12, "ab Lager"],
  ["40161", "SFU1605 nut", "Stk", 16, 7, "ab Lager"],
  ["50240", "Tr24x5", "m", 19, 11, "ab Lager"],
  ["50301", "FTN 30 AR", "Stk", 27, 16, "ab Lager"],
  ["60012", "BK12", "Stk", 38, 21, "ab Lager"],
  ["70008", "Scheibe 8", "Stk", 0.044, 0.02, "ab Lager"],
  ["90001", "Fracht", "Stk", 25, 25, null],
  ["90010", "Zuschnitt", "Stk", 2.5, 1, null],
  ["90011", "Endenbearbeitung", "Stk", 45, 30, "4 Wochen"],
  ["90012", "Montage", "Stk", 6, 3, null],
];
