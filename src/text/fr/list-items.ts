export default {
  cut: "(dé)coupe",
  machining: "usinage",
  assembly: "assemblage",
  backlash: "jeu réduit",
  likeCut: "*coupe, *tronçonn*, *à longueur*",
  likeMachining: "*usina*",
  charge: "frais, forfait, supplément",
  for: "pour, de",
  goods: "huile(s)",
  accessoryFor: "pour",
  screwOrNut: "*écrou*, vis",
  ditto: "idem",
};
