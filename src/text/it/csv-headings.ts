export default {
  quantity: `
    prezzo, costo, importo, totale, sconto, quantità, qtà, pezzi, peso, massa, carico, forza, velocità,
    avanzamento, tempo, durata, lunghezza, corsa, diametro, larghezza, altezza, coppia`,
  number: "cod, codice, riferimento, rif, data, versione, revisione",
  valid: "valido",
  thing: "articolo, prodotto, descrizione, disegno, materiale, norma, gruppo",
  place: "posizione, voce, riga, fase, passo, caso, caso di carico, livello",
};
