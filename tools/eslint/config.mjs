// ESLint's settings. ./verify runs it from the checkout's root.
import { readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const REPORT = "report/src/main/resources";
const scripts = readdirSync(REPORT, { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .map((name) => ({ path: `${REPORT}/${name}`, text: readFileSync(`${REPORT}/${name}`, "utf8") }));

const topLevelNames = (text) => [...text.matchAll(/^(?:function|class|const|let) (\w+)/gm)].map(([, name]) => name);

// The report joins its scripts into one, so each sees the names of the others and may be used by them.
function reportScript(script) {
  const others = scripts.filter((other) => other !== script).map(({ text }) => text).join("\n");
  const shared = topLevelNames(script.text).filter((name) => new RegExp(`\\b${name}\\b`).test(others));
  const seen = Object.fromEntries(topLevelNames(others).map((name) => [name, "readonly"]));
  return {
    files: [script.path],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, ...seen } },
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: `^(${shared.join("|")})$` }] },
  };
}

export default [
  { ignores: [".build/", "**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-eval": "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["tools/**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  ...scripts.map(reportScript),
];
