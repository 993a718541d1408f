// The commands that need the catalogs or the spreadsheet engine. They are a bundle of their own, which takes half a
// second to load.
export { writeDrawing } from "./drawing";
export { evaluate } from "./eval";
export { writeSheet } from "./sheet";
