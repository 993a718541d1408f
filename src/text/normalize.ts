/** Text without the look-alikes that keyboards, PDFs and word processors bring: odd spaces, dashes and quotes. */
export function plainText(text: string): string {
  if (/^[!-~À-ÿ]+(?: [!-~À-ÿ]+)*$/.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[“”„″]/g, '"')
    .replace(/[‘’′´]/g, "'")
    .replace(/º/g, "°")
    .normalize("NFKC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[‐-―−]/g, "-")
    .replace(/[⁄∕]/g, "/")
    .replace(/\s+/g, " ")
    .trim();
}

/** The form in which all words are looked up: plain, in small letters and without accents. `Größe_1` gives `grosse 1`. */
export function normalize(text: string): string {
  const small = plainText(text).toLowerCase();
  if (/^[ -^`-~]*$/.test(small)) return small;
  return small
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/ß/g, "ss")
    .replace(/_/g, " ");
}
