import { PAPER, paperLayout } from "./layout";
import type { Shaft } from "./shaft";
import { exact, LINE_WIDTHS, type Path, type Point, type Shape, type Text } from "./shapes";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** SVG counts y downwards. */
function coordinates([x, y]: Point): [number, number] {
  return [exact(x), exact(PAPER.height - y)];
}

function segment([x, y, bulge]: Point, to: Point): string {
  if (!bulge) return `L${coordinates(to)}`;
  const radius = exact((Math.hypot(to[0] - x, to[1] - y) * (1 + bulge ** 2)) / (4 * Math.abs(bulge)));
  return `A${radius},${radius} 0 ${Number(Math.abs(bulge) > 1)} ${Number(bulge < 0)} ${coordinates(to)}`;
}

function pathElement({ layer, points, form }: Path): string {
  const [first, ...rest] = points as [Point, ...Point[]];
  const targets = form === "open" ? rest : [...rest, first];
  const way = `M${coordinates(first)}${targets.map((to, index) => segment(points[index]!, to)).join("")}`;
  if (form === "filled") return `<path d="${way}Z"/>`;
  const dashes = layer === "CENTER" ? ' stroke-dasharray="8 1.2 0.6 1.2"' : "";
  return `<path d="${way}" fill="none" stroke="black" stroke-width="${LINE_WIDTHS[layer]}"${dashes}/>`;
}

function textElement({ at, text, size, anchor, isUpright, isBold }: Text): string {
  const [x, y] = coordinates(at);
  const style = [
    anchor ? ` text-anchor="${anchor}"` : "",
    isBold ? ' font-weight="bold"' : "",
    isUpright ? ` transform="rotate(-90 ${x} ${y})"` : "",
  ].join("");
  const content = text.replace(/[&<>]/g, (sign) => ENTITIES[sign]!);
  return `<text x="${x}" y="${y}" font-size="${exact(size)}"${style}>${content}</text>`;
}

function elements(shape: Shape): string[] {
  if (shape.kind === "dimension") return [...shape.lines.map(pathElement), textElement(shape.text)];
  return [shape.kind === "path" ? pathElement(shape) : textElement(shape)];
}

/** The drawing on A4 landscape. */
export function svgOf(shaft: Shaft): string {
  const { width, height } = PAPER;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" font-family="Arial, 'Liberation Sans', Helvetica, sans-serif" text-rendering="geometricPrecision" stroke-linecap="round" stroke-linejoin="round">`,
    `<style>@page { size: A4 landscape; margin: 0 }</style>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...paperLayout(shaft).flatMap(elements),
    "</svg>\n",
  ].join("\n");
}
