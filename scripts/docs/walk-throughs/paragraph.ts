/** A paragraph, which may hold `**bold**`, code in backticks and `[links](address)`. */
export type Paragraph = string;
