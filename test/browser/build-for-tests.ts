// All of `npm run build` that `npm test` runs. The library and its types are tried by `npm run test:install`.
import { stampedBuild } from "../../scripts/build-stamp";
import { buildCommand } from "../../scripts/package";
import { buildSite } from "../../scripts/site/index";

void stampedBuild(() => Promise.all([buildCommand(), buildSite()]));
