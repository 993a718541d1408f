export default {
  span: "lunghezza",
  mounting: "supporti",
  stroke: "corsa",
  life: "durata",
  use: "uso, impiego",
};
