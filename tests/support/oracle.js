// The definitions, by brute force. Nothing here shares code with the product.
import fc from 'fast-check';

export const split = (string) =>
  Array.from(new Intl.Segmenter().segment(string), ({ segment }) =>
    // The random walk runs this in Firefox, whose normalize loses lone surrogates.
    segment.replace(/\P{Cs}+/gu, (whole) => whole.normalize()),
  );

/** Every border length of a string or an array, longest first, 0 included. */
export function bordersOf(p) {
  const lengths = [];
  for (let k = p.length - 1; k >= 0; k--) {
    let j = 0;
    while (j < k && p[j] === p[p.length - k + j]) j++;
    if (j === k) lengths.push(k);
  }
  return lengths;
}

/** Of the first `length` characters; -1 for none of them. */
export const border = (p, length = p.length) => bordersOf(p.slice(0, length))[0] ?? -1;

export const strongBorder = (p, length) =>
  bordersOf(p.slice(0, length)).find((k) => length === p.length || p[k] !== p[length]) ?? -1;

export function agreement(p, from) {
  let length = 0;
  while (from + length < p.length && p[length] === p[from + length]) length++;
  return length;
}

const CELL = {
  pi: (p, j) => border(p, j + 1),
  lps: (p, j) => border(p, j + 1),
  shifted: (p, j) => border(p, j),
  'shifted-zero': (p, j) => Math.max(0, border(p, j)),
  'last-index': (p, j) => border(p, j + 1) - 1,
  next: (p, j) => border(p, j) + 1,
  strong: (p, j) => strongBorder(p, j),
  nextval: (p, j) => strongBorder(p, j) + 1,
  'sp-prime': (p, j) => Math.max(0, strongBorder(p, j + 1)),
  z: (p, j) => (j ? agreement(p, j) : 0),
};

export const tableOf = (p, convention = 'pi', count = p.length) =>
  Array.from({ length: count }, (_, j) => CELL[convention](p, j));

/** The first index; a fixed first cell and its value; what is added to a length; and the plain table. */
export const LAYOUTS = Object.fromEntries(
  [
    ['pi', 1, 0, 0, 0, 'plain', 'pi'],
    ['lps', 0, 0, 0, 0, 'plain', 'lps'],
    ['shifted', 0, 1, -1, 0, 'plain', 'shifted'],
    ['shifted-zero', 0, 1, 0, 0, 'plain', 'shifted-zero'],
    ['last-index', 0, 0, 0, -1, 'plain', 'last-index'],
    ['next', 1, 1, 0, 1, 'plain', 'next'],
    ['strong', 0, 1, -1, 0, 'strong', 'shifted'],
    ['nextval', 1, 1, 0, 1, 'strong', 'next'],
    ['sp-prime', 1, 0, 0, 0, 'strong', 'pi'],
    ['z', 0, 0, 0, 0, 'z', 'lps'],
  ].map(([id, first, lead, start, add, kind, plain]) => [
    id,
    { id, first, lead, start, add, kind, plain },
  ]),
);

/** Each table's name as the page prints it: its convention and its first index. */
export const NAMED = {
  π: ['pi', 1],
  sp: ['pi', 1],
  lps: ['lps', 0],
  mpNext: ['shifted', 0],
  border: ['shifted-zero', 0],
  f: ['last-index', 0],
  next: ['next', 1],
  kmpNext: ['strong', 0],
  nextval: ['nextval', 1],
  'sp′': ['sp-prime', 1],
  z: ['z', 0],
};

export const namedCell = (p, name, index) => CELL[NAMED[name][0]](p, index - NAMED[name][1]);

/** The lengths tried for column i, longest first. */
export function triesOf(p, i) {
  const lengths = bordersOf(p.slice(0, i));
  const hit = lengths.findIndex((k) => p[k] === p[i]);
  return hit < 0 ? lengths : lengths.slice(0, hit + 1);
}

export const occurrences = (p, t) =>
  [...t].flatMap((_, shift) => ([...p].every((c, j) => t[shift + j] === c) ? [shift] : []));

export function comparisonsOf(p, t, { method = 'kmp', stop = 'end' } = {}) {
  let count = 0;
  const mustFit = method === 'naive' || stop === 'last-window';
  for (let shift = 0, q = 0; shift + (mustFit ? p.length : q + 1) <= t.length;) {
    while (q < p.length && shift + q < t.length && ++count && t[shift + q] === p[q]) q++;
    if (q === p.length ? stop === 'first' : shift + q === t.length) break;
    const kept = method === 'strong' ? strongBorder(p, q) : border(p, q);
    shift += method === 'naive' ? 1 : q - kept;
    q = method === 'naive' ? 0 : Math.max(kept, 0);
  }
  return count;
}

export function* words(letters, longest, prefix = '') {
  for (const letter of prefix.length < longest ? letters : '') {
    yield prefix + letter;
    yield* words(letters, longest, prefix + letter);
  }
}

export const wordOver = (letters, minLength, maxLength) =>
  fc
    .array(fc.constantFrom(...letters), { minLength, maxLength, size: 'max' })
    .map((list) => list.join(''));

/** A seeded property test. */
export const holds = (arbitraries, check, numRuns = 200, seed = 1977) =>
  fc.assert(fc.property(...arbitraries, check), {
    seed,
    numRuns,
    includeErrorInReport: true,
    // Nobody reads why a mutant died, and shrinking is slow.
    endOnFailure: '__stryker__' in globalThis,
  });

/** Each shift at which a search compares, with how many were known and how many then matched. */
export function alignmentsOf(p, t, { method = 'kmp', stop = 'end' } = {}) {
  const rows = [];
  const mustFit = method === 'naive' || stop === 'last-window';
  for (let shift = 0, kept = 0; shift + (mustFit ? p.length : kept + 1) <= t.length;) {
    let matched = kept;
    while (matched < p.length && t[shift + matched] === p[matched]) matched++;
    const ranOut = matched < p.length && shift + matched === t.length;
    const fails = matched < p.length && !ranOut;
    rows.push({ shift, kept, matched, comparisons: matched - kept + fails });
    if (ranOut || (!fails && stop === 'first')) break;
    shift += slideOf(p, matched, method);
    kept = Math.max(matched - slideOf(p, matched, method), 0) * (method !== 'naive');
  }
  return rows;
}

export const slideOf = (p, matched, method = 'kmp') =>
  method === 'naive' ? 1 : matched - (method === 'strong' ? strongBorder : border)(p, matched);

/** The longest prefix of the pattern that ends what has been read. */
export function stateAfter(p, read) {
  let length = Math.min(p.length, read.length);
  while (!read.endsWith(p.slice(0, length))) length--;
  return length;
}
