import { createRequire } from "node:module";
import webpack, { type Configuration, type Stats } from "webpack";

const configuration: Configuration = createRequire(__filename)("../../webpack.config.js");

function compile(): Promise<Stats> {
  return new Promise((resolve, reject) => {
    webpack(configuration, (error, stats) => (stats ? resolve(stats) : reject(error)));
  });
}

/** Writes the functions and the pane, and returns the files that went into them. */
export async function bundleAddIn(): Promise<string[]> {
  const result = await compile();
  const problems = result.toString("errors-warnings");
  if (result.hasErrors()) throw new Error(problems);
  if (result.hasWarnings()) console.warn(problems);
  const { modules, chunkGraph } = result.compilation;
  return [...modules]
    .filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0)
    .flatMap((module) => (module as { modules?: webpack.Module[] }).modules ?? [module])
    .flatMap((module) => module.nameForCondition() ?? []);
}
