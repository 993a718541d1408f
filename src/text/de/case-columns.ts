export default {
  span: "Lagerabstand, Stützweite, Länge",
  mounting: "Lagerung, Lagerungsart",
  stroke: "Hub, Hublänge, Verfahrweg",
  life: "Lebensdauer",
  use: "Einsatz, Anwendung, Verwendung",
};
