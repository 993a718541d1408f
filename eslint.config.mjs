import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCircles } from "./scripts/no-circles.mjs";

const SOURCE = ["{src,functions,taskpane,workbench,cli,scripts,bench}/**/*.{ts,tsx}"];
const HOST_LIBRARIES = ["react", "react-dom", "react-dom/*", "@fluentui/*", "@univerjs/*"];

const INTO_A_ROOM = {
  regex: "/makers/[\\w-]+/",
  message: "Ask the Maker interface, not one maker's folder: see docs/architecture.md.",
};
const INTO_ANOTHER_ROOM = { regex: "^\\.\\./[\\w-]+/", message: "A maker's folder needs no other maker's." };

/** Imports run one way, so a layer names the folders above it that it must not reach. */
function layer(folder, foldersAbove, libraries, rooms = INTO_A_ROOM) {
  const group = [...foldersAbove.flatMap((name) => [`**/../${name}`, `**/../${name}/**`]), ...libraries];
  const message = "Imports run one way: see docs/architecture.md.";
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }, rooms] }] },
  };
}

const ABOVE_SRC = ["functions", "taskpane", "workbench", "cli"];
const ABOVE_MAKERS = [...ABOVE_SRC, "sizing", "sales", "catalog"];

export default defineConfig(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: {
      "local/no-circles": "error",
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  {
    files: ["{taskpane,workbench}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["{src,functions}/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Office", "Excel", "process"] },
  },
  // This one asks Office whether it runs on the web, and copes where there is none.
  { files: ["functions/excel/web-limit.ts"], rules: { "no-restricted-globals": "off" } },
  layer("taskpane", ["workbench", "cli"], ["@univerjs/*"]),
  layer("functions", ["taskpane", "workbench", "cli"], HOST_LIBRARIES),
  layer("src", ABOVE_SRC, HOST_LIBRARIES),
  layer("src/sizing", [...ABOVE_SRC, "sales", "drawing"], HOST_LIBRARIES),
  layer("src/sales", [...ABOVE_SRC, "sizing", "drawing"], HOST_LIBRARIES),
  layer("src/catalog", [...ABOVE_SRC, "sizing", "sales"], HOST_LIBRARIES),
  layer("src/makers", ABOVE_MAKERS, HOST_LIBRARIES),
  layer("src/makers/*", ABOVE_MAKERS, HOST_LIBRARIES, INTO_ANOTHER_ROOM),
  layer("src/input", [...ABOVE_MAKERS, "makers"], HOST_LIBRARIES),
  layer("src/text", [...ABOVE_MAKERS, "makers", "input", "mechanics"], HOST_LIBRARIES),
  layer("src/mechanics", [...ABOVE_MAKERS, "makers", "input"], HOST_LIBRARIES),
);
