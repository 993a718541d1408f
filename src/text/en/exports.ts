export default {
  maker: "manufacturer, manufacturer code, manufacturer name, maker, brand, make",
  /** A piece in UN/ECE and ERP codes. */
  pieceCode: "pce, c62, h87, unit(s), nos, nmb, bar(s), length(s)",
  /** Machining that is priced for one end of a screw. */
  perEnd: "per end, each end, one end, per side, single end",
  fixedEnd: "fixed end, fixed side, drive end",
  floatingEnd: "floating end, floating side, support(ed) end, free end",
  /** As the last word of a header over delivery times. */
  timeUnit: "days, weeks",
};
