export default {
  sureTotal: "somma",
  beforeTotal: "sotto",
  total: "totale",
  afterTotal: "ciclo, generale",
  units: "unità",
  thousands: "*migliaia*",
  neverCalculated: "*rendim*, *sconto*",
  yes: "sì",
  true: "vero",
  false: "falso",
  none: "senza",
};
