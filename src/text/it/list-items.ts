export default {
  cut: "taglio",
  machining: "lavorazione",
  assembly: "montaggio, assemblaggio",
  backlash: "gioco ridotto",
  likeCut: "*tagli*",
  likeMachining: "*lavoraz*",
  likeBacklash: "*gioco*",
  charge: "supplemento, costo, costi, spese",
  for: "di",
  goods: "olio(s)",
  accessoryFor: "per",
  screwOrNut: "*vite*, *chiocciola*",
};
