import { basename } from "node:path";
import { build } from "esbuild";
import { config } from "../../package.json";
import { readText, ROOT, writeFiles } from "../files";
import { withoutHyphenation } from "../without-hyphenation";

/** Writes the workbench into the folder, and returns the files that went into it. */
export async function bundleWorkbench(folder: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { workbench: "workbench/index.tsx" },
    outdir: folder,
    entryNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: config.browserTarget,
    minify: true,
    charset: "utf8",
    legalComments: "none",
    plugins: [withoutHyphenation],
    metafile: true,
  });
  const outputs = Object.entries(metafile.outputs);
  const [script, { cssBundle }] = outputs.find(([, { entryPoint }]) => entryPoint === "workbench/index.tsx")!;
  const page = readText("workbench/index.html")
    .replace("workbench.js", basename(script))
    .replace("workbench.css", basename(cssBundle!));
  writeFiles(folder, { "index.html": page });
  return outputs.flatMap(([, { inputs }]) =>
    Object.keys(inputs).filter((file) => inputs[file]!.bytesInOutput > 0),
  );
}
