export default {
  quantity: `
    *preis, *kosten, *betrag, *summe, *rabatt, *menge, *anzahl, *bestand, *gewicht, *masse, *last, *kraft,
    *belastung, *geschwindigkeit, *vorschub, *zeit, *dauer, *anteil, *länge, *hub, *steigung, *durchmesser,
    *breite, *höhe, *moment, *drehzahl`,
  number: "nr, nummer, datum",
  numberInCompound: "nummer, nr, datum, version",
  valid: "gültig",
  thing: `
    stand, artikel, teil, produkt, bezeichnung, zeichnung, werkstoff, norm, warengruppe, gruppe, kapitel,
    ausgabe, oz`,
  place: "zeile, schritt, fall, lastfall, ebene, stufe",
};
