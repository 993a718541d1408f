export default {
  EUR: "€, euro, euros",
  USD: "$, us$, dollar, dollars",
  GBP: "£",
  CHF: "",
  JPY: "¥, yen",
  CNY: "rmb",
  SEK: "kr",
  BRL: "r$",
  INR: "₹",
  PLN: "zł",
  CZK: "kc",
};
