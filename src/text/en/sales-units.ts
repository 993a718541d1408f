export default {
  piece: "piece, pieces, pc, pcs, ea, each, unit, units, set, sets, kit",
  cut: "cut",
  /** A piece only where the cell holds nothing else. */
  pieceAlone: "x, u, no",
  metre: "m, meter(s), metre(s), mtr, lm",
  otherLength: "mm, cm, ft, foot, inch",
  lumpSum: "flat( rate), lump sum, lot, job",
  dozen: "dozen",
  hundred: "hundred",
  thousand: "thousand",
  pack: "pack, packs, packet, packets, package, packages, pkg, pkgs, pk",
  box: "box, boxes",
  carton: "carton, cartons, ctn",
  bag: "bag, bags",
  bundle: "bundle, bundles",
  pallet: "pallet, pallets",
  lot: "lot, lots",
  set: "set, sets, kit, kits",
  piecesInPack: "pc(s), piece(s)",
  /** As in `box of 50`. */
  packOf: "of",
  /** As in `50 per box`. */
  perPack: "per",
  /** A header may have these beside a pack's name, as in `pack size`. */
  besidePack: "size, qty, quantity, unit, units, pcs, pieces, per, in, of, x",
  packSize: "packing, packaging, spq",
};
