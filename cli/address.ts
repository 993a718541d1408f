/** The port in manifest.xml. */
export const EXCEL_PORT = 3000;

/** The address that the build writes wherever Excel needs an absolute one. */
export const BUILT_ADDRESS = `https://localhost:${EXCEL_PORT}/`;

/** The files that hold it. Everything else in the site links relatively. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json"];
