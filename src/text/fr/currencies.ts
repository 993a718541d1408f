export default {
  CHF: "francs",
};
