import { functionId } from "../declaration";
import { DECLARATIONS } from "../declarations";
import { customFunction } from "./custom-function";

// The global is missing where office.js did not load, and the pane must still start to say so.
if (typeof CustomFunctions !== "undefined") {
  for (const declaration of DECLARATIONS) {
    CustomFunctions.associate(functionId(declaration), customFunction(declaration));
  }
}
