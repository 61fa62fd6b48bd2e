import js from "@eslint/js";
import globals from "globals";

export default [
  // The Plotly scenes' scripts are no modules: they are joined into one scope.
  { ignores: [".venv*/", "build/", "maxcut_core/plots/", "maxcut_ui/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["maxcut_core/web/**"],
    ignores: ["maxcut_core/web/maths/**"], // which must run without a browser
    languageOptions: { globals: globals.browser },
  },
  { files: ["tests/**", "benchmarks/**"], languageOptions: { globals: globals.node } },
];
