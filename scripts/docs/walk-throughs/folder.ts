/** Beside the pages, in docs/ and in the help. It holds the pictures and the files to practise with. */
export const FOLDER = "walk-throughs";
