/** The Latin words that a Chinese textbook would print too. */
export const NAMES_IN_CHINESE =
  `KMP Lab Knuth Morris Pratt Gusfield OpenDSA GeeksforGeeks cp algorithms DNA Moodle Canvas Gradescope Chrome Firefox Safari
  SCORM QTI XML HTML JSON CSV TSV SVG PNG GIF UTF MB Markdown LaTeX XeLaTeX
  LuaLaTeX ctex fontspec WebAssembly wasm unsafe eval script src JavaScript TypeScript
  GCC try throw Linux bubblewrap no sandbox exit KB Python Java Main java Ctrl Enter Shift Esc Tab EN while if kmp lab check code
  teach html js zip txt xlsx http https begin end en zh Hans kind pattern return PM submissions pluginfile php`.split(
    /\s+/,
  );
