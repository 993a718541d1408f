export default {
  cycles: "cycles",
};
