export default {
  span: "bearing distance, free length, length, L",
  mounting: "bearings, support, end fixity",
  stroke: "travel, stroke length",
  life: "required life, lifetime, service life",
  use: "job, application, purpose",
};
