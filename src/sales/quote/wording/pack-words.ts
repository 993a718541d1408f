import { wordsOf } from "../../../input/table";
import { countOf } from "./basis";
import { anyWord, onlyWord } from "./word-lists";

const PACKS = {
  pack:
    "vpe, ve, verpackungseinheit, verpackungseinheiten, packung, packungen, packchen, paket, pakete, gebinde, pck, pckg, pak, pkg, pkgs, pk, " +
    "pack, packs, packet, packets, package, packages, paquet, paquets, colis, conf, confezione, confezioni, cf, pacco, pacchi, pacchetto, pacchetti",
  box: "box, boxes, boxen, schachtel, schachteln, boite, boites, bte, scatola, scatole",
  carton: "carton, cartons, ctn, karton, kartons, ktn, kiste, kisten, cartone, cartoni, caisse, caisses",
  bag: "bag, bags, beutel, btl, tute, tuten, sachet, sachets, busta, buste, sacchetto, sacchetti",
  bundle: "bundle, bundles, bund, bunde, bundel, botte, bottes, fascio, fasci",
  pallet: "pallet, pallets, palette, paletten, palettes, bancale, bancali",
  lot: "lot, lots, los, lose, lotto, lotti",
  set: "set, sets, satz, satze, saetze, jeu, jeux, kit, kits",
};

export type PackKind = keyof typeof PACKS;

/** A line's quantity: pieces, or else packs of the word that it was given in. */
export interface Count {
  readonly count: number;
  readonly pack?: string;
}

const KINDS = Object.keys(PACKS) as PackKind[];
const KIND_OF = new Map(
  KINDS.flatMap((kind) => PACKS[kind].split(", ").map((word) => [word, kind] as const)),
);
export const PACK_SOURCE = [...KIND_OF.keys()].join("|");

const PIECES = "(?:pcs?|pieces?|pces?|stuck|stk|st|pz|pezzi)(?![a-z])\\.?";
const COUNT = String.raw`[1-9]\d{0,2}(?:[.,']\d{3})+|[1-9]\d*`;
/** No measure and no part of a size follows. */
const ENDS = String.raw`(?![\d/]|[.,]\d| ?(?:x ?\d|(?:k?g|[cm]?m|m?l|mtr|lfm|ft)(?![a-z])))`;
const SIZES = [
  String.raw`(?<![a-z])(?<word>${PACK_SOURCE})\.?(?: ?[:=(]| (?:of|a|zu|mit|je|de|da|di))? ?(?<count>${COUNT})${ENDS}`,
  String.raw`(?<![\w.,])(?<count>${COUNT})(?:er[ -]?| ?-| ?(?:${PIECES})? ?(?:/|per|pro|je|par|im) ?)(?<word>${PACK_SOURCE})(?![a-z])`,
].map((source) => new RegExp(source));

const SIZE_WORDS = new RegExp(
  anyWord(
    "size, qty, quantity, unit, units, pcs, pieces, per, in, of, menge, inhalt, stuck, stk, st, pro, je, qte, quantite, par, pz, pezzi, qta, quantita, x",
  ).source,
  "g",
);
const SIZE_HEADER = onlyWord(
  "packing, packaging, spq, verpackung, verpackungsmenge, verp einheit, packmenge, packungsgrosse, packungsinhalt, packungsmenge, gebindegrosse, gebindemenge",
  "conditionnement, colisage, emballage, imballo",
);

/** The kind of pack that a unit such as `VPE`, `boxes` or `conf.` is. */
export function findPack(unit: string): PackKind | undefined {
  return KIND_OF.get(wordsOf(unit).replace(/\.$|\((?:s|en)\)$/, ""));
}

/** The kind of pack whose pieces a column counts: `VPE`, `pack size`, `Stk/Karton`. */
export function packUnder(header: string): PackKind | undefined {
  // `Per box` may head prices.
  if (/^\W*(?:per|pro|je|par) /.test(wordsOf(header))) return undefined;
  const words = wordsOf(header)
    .replace(SIZE_WORDS, "")
    .replace(/[^a-z]+/g, " ")
    .trim();
  const kind = SIZE_HEADER.test(words) ? "pack" : findPack(words);
  // A bare `Box` is a place in the store, and a bare `Lot` a batch's number.
  const isBare = words === wordsOf(header) && ["box", "pallet", "lot", "set"].includes(kind ?? "");
  return isBare ? undefined : kind;
}

/** The size in a remark such as `VPE 100`, `box of 50` or `100 Stk/Karton`. */
export function packSizeIn(text: string): { kind: PackKind; pieces: number } | undefined {
  const words = wordsOf(text);
  const match = SIZES.map((pattern) => pattern.exec(words)).find(Boolean);
  if (!match) return undefined;
  const found = match.groups!;
  const kind = KIND_OF.get(found.word!)!;
  // `Box 12` and `Lot 2024` are numbers of things, and no sizes.
  const isNumbered = kind !== "pack" && /^[a-z]+\W*\d+$/.test(match[0]);
  return isNumbered ? undefined : { kind, pieces: countOf(found.count!) };
}
