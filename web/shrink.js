// What the build does for the weight of a page, beyond what a minifier will.
import { parse, tokTypes, tokenizer } from 'acorn';
import { minify } from 'terser';

/**
 * Property names that never leave the bundle, and so may be shortened. A name must not be listed if
 * the DOM, the WebAssembly module, an event, a setting or saved data uses it.
 */
const INTERNAL_NAMES = `
  actual address announce answered args backButton bars begin blank caption carried change
  characters choosable choose chosen claimed clusters codes columnAt columnStart complain
  courseNote definitionCost depth detour diagnose did distance drawn emit enter extended extra
  firstPass firstWrong focusOn followTrace giveUp glyphs go handOver heading headings heat herald
  highest home hurry instead isDone isFixed isHurried joinedTable label largest lead leap listing
  mark marked mastered matched matchesUpTo meaning mistakenTable moment most note openPanels
  origin other picture pictures plain plainCells playRange playTyped points problem problems
  prompt proof put readCounts render renderRoot replay requestUpdate reserve resolved
  rotationAmounts rows schedule sentence shows slideAfter spec spoken starts stepFinding stepsFor
  store streak submit suggestConvention symbols tableConvention tag tellHost tone touched
  traceSearch tried truncated typingPace unfinished unreadable variables verdict views visible
  wants work wrap written wrongCells`;

/**
 * One stretch of an html`` template, without the layout that Prettier gave it.
 * @param {string} text
 */
const squeezed = (text) =>
  text
    .replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1')
    .replace(/\s*\n\s*(\/?>)/g, '$1')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/ \/>/g, '/>')
    .replace(/="([\w-]+)"(?!\/)/g, '=$1');

/**
 * In the views, a template that holds a line break or a tag is HTML, and a line break between tags
 * is only layout. So words and tags that need a space between them must share a line.
 * @param {string} source
 */
export function withSqueezedTemplates(source) {
  let result = '';
  let copied = 0;
  for (const { type, start, end } of tokenizer(source, {
    ecmaVersion: 'latest',
    sourceType: 'module',
  })) {
    if (type !== tokTypes.template) continue;
    result += source.slice(copied, start) + squeezed(source.slice(start, end));
    copied = end;
  }
  return result + source.slice(copied);
}

/** The commonest characters of a minified script come first. gzip codes both with one table. */
const COMMONEST =
  ' et,nr()oisa.=lc:d{}hupm$fgb>wyk-v0x1[]/;?&TSA+2#C!|EIjM_qzP3RLNODF4BU5W*H86V7G9KYJ@QXZ%^~';

/** 256 characters that a script and its page leave as they are. */
const ALPHABET = [...new Set(COMMONEST + String.fromCharCode(...Array(400).keys()))]
  .filter((character) => character > '\r' && !'"\\<\x1b'.includes(character))
  .slice(0, 256);

/**
 * A module that exports these bytes, written one character to a byte. Base64 hides repeats from
 * gzip, and costs a third more.
 * @param {Uint8Array} bytes
 */
export function bytesAsModule(bytes) {
  const counts = Array(256).fill(0);
  for (const byte of bytes) counts[byte]++;
  const ranked = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const key = [...counts.keys()].map((byte) => ALPHABET[ranked.indexOf(byte)]).join('');
  const text = Array.from(bytes, (byte) => key[byte]).join('');
  return `const byteOf = new Map([...${JSON.stringify(key)}].map((character, n) => [character, n]));
    export default new Uint8Array(${JSON.stringify(text)}.split('').map(byteOf.get, byteOf));`;
}

/**
 * Short names from the letters that the page's English uses most, which gzip codes cheaply.
 * @param {number} n
 * @returns {string}
 */
function nthName(n) {
  const letters = 'etnrisaolchdpumfgbwykvx';
  return (
    letters[n % letters.length] +
    (n < letters.length ? '' : nthName(Math.floor(n / letters.length) - 1))
  );
}

/**
 * A bundle with its top-level functions as arrows, which the minifier can join and inline.
 * They are no longer hoisted, so a module must not call one while loading, above its declaration.
 * @param {string} script
 */
function withArrows(script) {
  const program = /** @type {any} */ (parse(script, { ecmaVersion: 'latest' }));
  const statements = program.body.at(-1).expression.callee.body.body;
  for (const { type, start, end, id, body, async, generator } of statements.reverse()) {
    if (type !== 'FunctionDeclaration' || generator) continue;
    const tokens = [...tokenizer(script.slice(start, end), { ecmaVersion: 'latest' })];
    const words = tokens.map((token) => script.slice(start + token.start, start + token.end));
    if (words.includes('this') || words.includes('arguments')) continue;
    const arrow = `${async ? 'async' : ''}${script.slice(id.end, body.start)}=>${script.slice(body.start, end)}`;
    script = `${script.slice(0, start)}var ${id.name}=${arrow};${script.slice(end)}`;
  }
  return script;
}

/** @param {string} script */
export async function shortened(script) {
  const names = INTERNAL_NAMES.trim().split(/\s+/);
  const lookedUp = names.filter((name) => script.includes(`"${name}"`));
  if (lookedUp.length)
    throw new Error(`These may be looked up as text, so take them off the list: ${lookedUp}`);
  // The page has one copy of lit-html, so its own names and hooks can go too.
  const regex = new RegExp(`^(${names.join('|')}|_\\$.+|litHtml.+|creationScope|renderBefore)$`);
  const { code = '' } = await minify(withArrows(script), {
    ecma: 2020,
    // Inlined functions repeat less, so they gzip worse.
    compress: {
      passes: 2,
      inline: 0,
      reduce_funcs: false,
      unsafe: true,
      unsafe_arrows: true,
      pure_getters: true,
    },
    mangle: { nth_identifier: { get: nthName }, properties: { regex, builtins: true } },
  });
  return code;
}
