const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { browserTarget: target } = require("./package.json").config;

// In a sandbox such as Node's `vm`, each use of a global is a slow call, which makes a spill four times as long.
const functionsScript = { raw: true, test: /^functions\.js$/ };
const localBuiltIns = [
  new BannerPlugin({
    ...functionsScript,
    banner: "{ const { Array, Map, Math, Number, Object, String } = globalThis;",
  }),
  new BannerPlugin({ ...functionsScript, banner: "}", footer: true }),
];

const inRoot = (file) => path.join(__dirname, file);
const DECLARATIONS = ["functions/index.ts", "functions/declarations/", "functions/arguments/"].map(inRoot);

// The add-in. esbuild alone builds the rest, but it cannot let two classic scripts share their modules.
module.exports = {
  mode: "production",
  context: __dirname,
  entry: {
    functions: "./functions/excel/index.ts",
    // Excel runs both in one page, so the pane takes the catalog and the error log from functions.js.
    taskpane: { import: "./taskpane/index.tsx", dependOn: "functions" },
  },
  output: {
    path: path.resolve(__dirname, "dist"),
    filename: "[name].js",
    chunkFilename: "chunks/[name].[contenthash:8].js",
    // With these two, functions.js starts without a window or a document, and the site works under any path.
    globalObject: "globalThis",
    publicPath: "",
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
      // The Functions tab gets a copy of the declarations with their help, and shares all else.
      { include: DECLARATIONS, issuer: inRoot("taskpane/functions"), layer: "help" },
      { exclude: DECLARATIONS, issuerLayer: "help", layer: "" },
      {
        include: DECLARATIONS,
        issuer: { not: inRoot("taskpane/functions") },
        issuerLayer: { not: "help" },
        loader: inRoot("scripts/site/without-help.js"),
      },
    ],
  },
  optimization: {
    // Terser, the default, is slower and saves 3 %, which only functions.js needs.
    minimizer: [
      new EsbuildPlugin({ target, charset: "utf8", legalComments: "none", exclude: functionsScript.test }),
      "...",
    ],
  },
  plugins: [
    ...localBuiltIns,
    new HtmlPlugin({
      template: "taskpane/taskpane.html",
      filename: "taskpane.html",
      chunks: ["functions", "taskpane"],
      chunksSortMode: "manual",
      hash: true,
    }),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }] }),
  ],
  performance: false,
};
