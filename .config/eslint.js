import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "runs/"] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 250],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message: "Users' text stays text." },
      ],
      "prefer-const": "error",
    },
  },
  { files: ["ground-station/src/main/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/src/test/**", "examples/**", ".config/**"],
    languageOptions: { globals: { ...globals.node, document: "readonly" } },
  },
];
