import { functionId } from "../declaration";
import { FUNCTIONS } from "../index";
import { customFunction } from "./custom-function";

// The global is missing where office.js did not load, and the pane must still start to say so.
if (typeof CustomFunctions !== "undefined") {
  for (const declaration of FUNCTIONS) {
    CustomFunctions.associate(functionId(declaration), customFunction(declaration));
  }
}
