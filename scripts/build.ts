import { stampedBuild } from "./build-stamp";
import { buildPackage } from "./package";
import { buildSite } from "./site/index";

// Not on standard output, where `npm pack` prints the tarball's name.
console.error("Building dist/ and lib/…");
stampedBuild(() => Promise.all([buildPackage(), buildSite()])).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
