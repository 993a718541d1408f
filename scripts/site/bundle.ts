import { createRequire } from "node:module";
import webpack, { type Configuration, type MultiStats } from "webpack";

const configurations: Configuration[] = createRequire(__filename)("../../webpack.config.js");

function compile(): Promise<MultiStats> {
  return new Promise((resolve, reject) => {
    webpack(configurations, (error, stats) => (stats ? resolve(stats) : reject(error)));
  });
}

/** Runs webpack, and returns the files that it bundled. */
export async function bundleSite(): Promise<string[]> {
  const result = await compile();
  const problems = result.toString("errors-warnings");
  if (result.hasErrors()) throw new Error(problems);
  if (result.hasWarnings()) console.warn(problems);
  return result.stats.flatMap(({ compilation }) =>
    [...compilation.modules]
      .filter((module) => compilation.chunkGraph.getNumberOfModuleChunks(module) > 0)
      .flatMap((module) => (module as { modules?: webpack.Module[] }).modules ?? [module])
      .flatMap((module) => module.nameForCondition() ?? []),
  );
}
