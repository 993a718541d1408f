const path = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const { IgnorePlugin } = require("webpack");

const root = path.resolve(__dirname, "..");

module.exports = {
  name: "workbench",
  mode: "production",
  context: root,
  entry: { workbench: "./workbench/index.tsx" },
  output: {
    path: path.join(root, "dist", "workbench"),
    filename: "[name].js",
    chunkFilename: "[name].[contenthash:8].js",
    publicPath: "",
    clean: true,
  },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
      { test: /\.css$/, use: ["style-loader", { loader: "css-loader", options: { url: false } }] },
    ],
  },
  plugins: [
    new HtmlPlugin({ template: "workbench/index.html", hash: true }),
    // Univer's hyphenation patterns are 5 MB under many licences, and only its word processor uses them.
    new IgnorePlugin({ contextRegExp: /engine-render/, resourceRegExp: /^\.\/(?!doc-skeleton)[\w-]+\.js$/ }),
  ],
  // Minifying Univer makes the build seven times as long.
  optimization: { minimize: false, concatenateModules: false },
  performance: false,
};
