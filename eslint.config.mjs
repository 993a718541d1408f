import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCE = ["{src,functions,taskpane,workbench,cli,scripts,bench}/**/*.{ts,tsx}"];
const HOST_LIBRARIES = ["react", "react-dom", "react-dom/*", "@fluentui/*", "@univerjs/*"];

/** Imports run one way, so a layer names the folders above it that it must not reach. */
function layer(folder, foldersAbove, libraries) {
  const group = [...foldersAbove.map((name) => `**/../${name}/**`), ...libraries];
  const message = "Imports run one way: see docs/architecture.md.";
  return {
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
  };
}

const ABOVE_SRC = ["functions", "taskpane", "workbench", "cli"];

export default defineConfig(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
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
  layer("taskpane", ["workbench", "cli"], ["@univerjs/*"]),
  layer("functions", ["taskpane", "workbench", "cli"], HOST_LIBRARIES),
  layer("src", ABOVE_SRC, HOST_LIBRARIES),
  layer("src/sizing", [...ABOVE_SRC, "sales"], HOST_LIBRARIES),
  layer("src/sales", [...ABOVE_SRC, "sizing"], HOST_LIBRARIES),
  layer("src/catalog", [...ABOVE_SRC, "sizing", "sales"], HOST_LIBRARIES),
  layer("src/input", [...ABOVE_SRC, "sizing", "sales", "catalog"], HOST_LIBRARIES),
  layer("src/mechanics", [...ABOVE_SRC, "sizing", "sales", "catalog", "input"], HOST_LIBRARIES),
);
