export default {
  CHF: "fr, sfr, franken",
};
