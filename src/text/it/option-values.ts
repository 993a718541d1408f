export default {
  cycles: "cicli",
};
