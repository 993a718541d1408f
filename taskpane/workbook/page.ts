/** The margins of a document's A4 page, in mm. The footer stands in the bottom one. */
export const MARGINS = { left: 12, right: 12, top: 12, bottom: 17, footer: 8 } as const;

/** It shrinks with a page that is scaled to fit. */
const FOOTER_POINTS = 11;

/** Excel takes 255 characters for a whole footer, where `&` counts twice. */
const LONGEST_FOOTER = 110;

/** A footer in Excel's codes, in which `&` starts a command and a digit would continue the font's size. */
export function footerCodes(text: string = ""): { readonly left: string; readonly right: string } {
  const plain = [...text].slice(0, LONGEST_FOOTER).join("").replaceAll("&", "&&");
  return { left: plain && `&${FOOTER_POINTS} ${plain}`, right: `&${FOOTER_POINTS}&P / &N` };
}
