export default {
  span: "portée, longueur",
  mounting: "paliers",
  stroke: "course",
  life: "durée de vie",
  use: "usage",
};
