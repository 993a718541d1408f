export default {
  maker: "manufacturer, manufacturer code, manufacturer name, maker, brand, make",
  /** A piece in UN/ECE and ERP codes. */
  pieceCode: "pce, c62, h87, unit(s), nos, nmb",
  /** Machining that is priced for one end of a screw. */
  perEnd: "per end, each end, one end, per side, single end",
};
