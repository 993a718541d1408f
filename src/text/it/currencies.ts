export default {
  CHF: "franchi",
};
