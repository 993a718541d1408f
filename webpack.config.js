const { readdirSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { browserTarget } = require("./package.json").config;

const FUNCTIONS_SCRIPT = /^functions\.js$/;

const SOURCES = readdirSync(path.join(__dirname, "src"), { recursive: true })
  .map((file) => `./src/${file.replaceAll(path.sep, "/")}`)
  .sort();
const sources = (pattern) => SOURCES.filter((file) => pattern.test(file));

/** No function reads these word lists. */
const OTHER_WORDS = ["case-columns", "csv-headings", "export-headers", "letters", "work"];

const WORDS_AND_TABLES = [
  "./src/text/other-languages.ts",
  ...sources(/\/text\/.+\/.+\.ts$/).filter((file) => !OTHER_WORDS.includes(path.basename(file, ".ts"))),
  ...sources(/\/makers\/.+\/tables\/.+\.ts$/),
  ...sources(/\/makers\/.+\/(shaft-ends|support-units)\.ts$/),
];

// The add-in. esbuild builds the workbench, the library and the command.
module.exports = {
  mode: "production",
  target: ["web", "es2020"],
  context: __dirname,
  entry: {
    // Words and numbers compress better apart from code, so they come first.
    functions: [...WORDS_AND_TABLES, "./functions/excel/index.ts"],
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
    // `npm run typecheck` checks the types.
    rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }],
  },
  optimization: {
    // Related modules stay side by side and exports get the shortest names, so the scripts compress better.
    moduleIds: "natural",
    mangleExports: "size",
    minimizer: [
      // Terser's output is 5 % smaller, which only functions.js needs.
      new MinimizerPlugin({
        test: FUNCTIONS_SCRIPT,
        extractComments: false,
        parallel: false,
        minimizerOptions: { ecma: 2020, compress: { passes: 3, lhs_constants: false } },
      }),
      // esbuild is far faster, and rewrites any syntax in the libraries that the oldest webviews lack.
      new MinimizerPlugin({
        exclude: FUNCTIONS_SCRIPT,
        minify: MinimizerPlugin.esbuildMinify,
        minimizerOptions: { target: browserTarget, charset: "utf8", legalComments: "none" },
      }),
    ],
  },
  plugins: [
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
