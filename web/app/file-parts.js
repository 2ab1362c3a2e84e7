// The parts of index.html, which the browser leaves alone: catalogues, and AMD modules, each after
// those that it imports. A part is run when it is asked for and has arrived.

const { body, documentElement: root } = document;
const loader = /** @type {HTMLScriptElement} */ (document.currentScript);
/** The file up to here, before any script has changed it. */
const opening = `<!doctype html>\n${root.outerHTML}`.slice(0, -'</body></html>'.length);

/** @type {Map<string, any>} what each module exports, and each catalogue as far as it has been read */
const modules = new Map([['built:page-file', { wholeFile }]]);
/** @type {Element} the last part whose messages have been read */
let lastRead = loader;

/**
 * Gives a part once all of it is here. Rejects if the file ends first.
 * @param {string} selector
 * @returns {Promise<HTMLElement>}
 */
const arrival = (selector) =>
  new Promise((resolve, reject) => {
    const observer = new MutationObserver(look);
    function look() {
      const part = /** @type {HTMLElement | null} */ (body.querySelector(`:scope > ${selector}`));
      if (part?.matches('[data-end], :has(~ script[type])')) resolve(part);
      else if (document.readyState === 'loading') return;
      else reject(new DOMException('The file was cut off.', 'NetworkError'));
      observer.disconnect();
      document.removeEventListener('readystatechange', look);
    }
    observer.observe(body, { childList: true });
    document.addEventListener('readystatechange', look);
    look();
  });

async function wholeFile() {
  await arrival('[data-end]');
  const parts = body.querySelectorAll(':scope > script[type="text/plain"]');
  return `${opening}${[...parts].map(({ outerHTML }) => outerHTML).join('')}</body>\n</html>\n`;
}

/** @param {Element} part */
function readMessagesBefore(part) {
  while (lastRead.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING) {
    lastRead = /** @type {Element} */ (lastRead.nextElementSibling);
    const name = lastRead.getAttribute('data-messages');
    if (name) Object.assign(catalogue(name), JSON.parse(lastRead.textContent));
  }
}

/** @param {string} name */
const catalogue = (name) => modules.get(name) ?? modules.set(name, {}).get(name);

/** @param {string} name */
export const load = (name) => arrival(`[data-code="${name}"]`).then(() => moduleNamed(name));

/**
 * What an import() becomes.
 * @type {(names: string[], resolve: (module: unknown) => void, reject: (error: unknown) => void) => void}
 */
const require = ([name], resolve, reject) => void load(name).then(resolve, reject);

/** @type {(name: string) => unknown} */
function moduleNamed(name) {
  if (name.startsWith('built:')) return catalogue(name);
  if (!modules.has(name))
    run(name, /** @type {Element} */ (body.querySelector(`[data-code="${name}"]`)));
  return modules.get(name);
}

/**
 * An inline script is what a page's security policy must allow already, where eval is not.
 * @param {string} name
 * @param {Element} part
 */
function run(name, part) {
  readMessagesBefore(part);
  /** @type {any[]} */
  let definition = [];
  Object.assign(window, { kmpLabPart: (/** @type {any[]} */ ...given) => (definition = given) });
  const script = Object.assign(document.createElement('script'), {
    text: part.textContent,
    nonce: loader.nonce,
  });
  document.head.appendChild(script).remove();
  const [factory, imports = []] = definition.reverse();
  const exports = {};
  modules.set(name, exports);
  const given = { exports, require };
  factory(
    ...imports.map((/** @type {string} */ one) => Reflect.get(given, one) ?? moduleNamed(one)),
  );
}
