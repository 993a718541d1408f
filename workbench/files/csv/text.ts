import { UnreadableFile } from "../limits";

/** The upper half of code page 850, which `TextDecoder` lacks. */
const DOS_CHARACTERS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

function decoded(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label);
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Excel's three kinds of CSV that do not say how they are encoded. The first wins a tie. */
const CODE_PAGES: Readonly<Record<string, (bytes: Uint8Array) => string>> = {
  Windows: (bytes) => decoded("windows-1252", bytes),
  Mac: (bytes) => decoded("macintosh", bytes),
  "MS-DOS": (bytes) =>
    Array.from(bytes, (byte) => DOS_CHARACTERS[byte - 128] ?? String.fromCharCode(byte)).join(""),
};

/** What a table of this trade holds beyond ASCII, in our four languages. A capital does not follow a small letter. */
const UNLIKELY =
  /[^\0-\x7FäöüßéèêàâçôùìòîûÄÖÜÉØø°µ²³×·½¼¾€£±’“”–\u00a0]|[a-z][ÄÖÜÉØ£€“][a-z]|[a-z][²³×·°–][a-z]{2}/g;
const SAMPLE_BYTES = 500_000;

function likeliestCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const oddities = Object.values(CODE_PAGES).map((decode) => decode(sample).match(UNLIKELY)?.length ?? 0);
  return Object.keys(CODE_PAGES)[oddities.indexOf(Math.min(...oddities))]!;
}

/** By its byte-order mark, or by the zero byte that each Latin letter has. */
function utf16Label(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array): { text: string; note?: string } {
  const label = utf16Label(bytes);
  if (label) return { text: decoded(label, bytes) };
  const text = decoded("utf-8", bytes);
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  if (broken === 0) return { text };
  if (broken <= (text.match(/[\xa0-\ufffc]/g)?.length ?? 0)) {
    return { text, note: "Some of its bytes are not UTF-8 like the rest, and show as \ufffd." };
  }
  const name = likeliestCodePage(bytes);
  const note = `It names no encoding, so it was read as Western European (${name}). If letters look wrong, save it as CSV UTF-8.`;
  return { text: CODE_PAGES[name]!(bytes), note };
}

/** An export of fixed width fills up its fields with zero bytes. */
function withoutPadding(text: string): string {
  return text.replace(/\0+([^]?)/g, (all, next: string) => (/^[,;|"\s]?$/.test(next) ? next : all));
}

/** The text of a file, with `\n` for every line end. `note` says where the encoding is a guess. */
export function textOf(bytes: Uint8Array): { text: string; note?: string } {
  const { text, note } = decode(bytes);
  // MS-DOS ends a file with Ctrl+Z.
  const lines = withoutPadding(text)
    .replace(/\r*\n|\r/g, "\n")
    .replace(/\cZ$/, "");
  if (/[\0-\cH\cN-\cZ]|^\s*(%PDF|<\?xml|<!doctype|<html|<table|\{\s*")/i.test(lines)) {
    throw new UnreadableFile("is neither a workbook nor a table of text. Save it as .xlsx or .csv");
  }
  return { text: lines, note };
}
