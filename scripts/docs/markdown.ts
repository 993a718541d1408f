/** Text that Markdown shows as it is, in a paragraph or a table cell. */
export function plain(text: string): string {
  return text
    .replace(/[\\`*<[\]|$~]|(?<![\p{L}\d])_|_(?![\p{L}\d])|^#(?= )/gu, "\\$&")
    .replace(/\s*\n\s*/g, " ");
}

/** A table of cells that are already Markdown. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function codeBlock(code: string): string {
  return `\`\`\`\n${code}\n\`\`\``;
}
