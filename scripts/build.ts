import { buildPackage } from "./package";
import { buildSite } from "./site/index";

Promise.all([buildPackage(), buildSite()]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
