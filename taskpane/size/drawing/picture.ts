import { PAPER } from "../../../src/drawing/layout";

/** About 200 dots per inch, which prints sharply and keeps the request to Excel small. */
const PIXELS_PER_MM = 8;
/** The sheet has margins of its own, so only this much is kept around the frame, in mm. */
const EDGE = 1;

export function addressOf(svg: string): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

/** The drawing up to its frame, as a PNG in base64. */
export async function pngOf(svg: string): Promise<string> {
  const image = Object.assign(new Image(), { src: addressOf(svg) });
  await image.decode();
  const [width, height, cut] = [PAPER.width, PAPER.height, PAPER.margin - EDGE].map(
    (mm) => mm * PIXELS_PER_MM,
  ) as [number, number, number];
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width - 2 * cut,
    height: height - 2 * cut,
  });
  canvas.getContext("2d")!.drawImage(image, -cut, -cut, width, height);
  return canvas.toDataURL("image/png").split(",")[1]!;
}
