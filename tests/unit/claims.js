// What each phrase claims, and how to check it by brute force. In a phrase, # is a number, @ a
// quoted substring and % a cell such as π[3]. `f` holds the input and the step being described.
import assert from 'node:assert/strict';
import {
  agreement,
  border,
  bordersOf,
  comparisonsOf,
  namedCell,
  occurrences,
  strongBorder,
  triesOf,
} from './oracle.js';

const isPrefix = (f, s) => f.p.startsWith(s);
const longestBorder = (s) => s.slice(0, border(s));
const isBorder = (s, of) => s.length < of.length && of.startsWith(s) && of.endsWith(s);
const numbersIn = (list) => `${list.match(/\d+/g) ?? []}`;
const upTo = (f) => f.p.slice(0, f.i + 1);
const count = (f, method) => comparisonsOf(f.p, f.t, { method, stop: f.stop });
const found = (f) => occurrences(f.p, f.t).slice(0, f.stop === 'first' ? 1 : undefined);
const periods = (p) => bordersOf(p).map((k) => p.length - k);
const rotations = (p) => occurrences(p, p + p).slice(1);
const kept = (f) => (f.method === 'strong' ? strongBorder : border)(f.p, f.matched);
const nextShift = (f) => f.shift + (f.method === 'naive' ? 1 : f.matched - kept(f));

function definitionCost(s) {
  let cost = 0;
  for (let k = s.length - 1; k > 0; k--) {
    const agreed = agreement(s, s.length - k);
    cost += Math.min(agreed + 1, k);
    if (agreed === k) break;
  }
  return cost;
}

/** A cell is passed as its value. Earlier rules take their words first. */
const PHRASES = {
  // The table.
  '(?<=% = #), which means length #': (f, cell, value, k) => cell === value && k === value - f.add,
  'so @ has none': (f, s) => s === f.p[0],
  'The longest border of @ is @, of length #': (f, s, b, k) =>
    s === upTo(f) && b === longestBorder(s) && k === b.length,
  'The new character @ equals the first one, so @ has a border of length #': (f, c, s, k) =>
    c === f.p[f.i] && s === upTo(f) && isBorder(c, s) && k === 1,
  'The prefix @ continues with @, and the new character is @ too. The border grows to @': (
    f,
    s,
    a,
    b,
    grown,
  ) =>
    isBorder(s, f.p.slice(0, f.i)) &&
    a === b &&
    b === f.p[f.i] &&
    grown === s + a &&
    grown === longestBorder(upTo(f)),
  'The pattern starts with @, but the new character is @': (f, a, b) =>
    a === f.p[0] && b === f.p[f.i] && a !== b && !border(upTo(f)),
  'The prefix @ continues with @, but the new character is @. Any shorter border is a border of @ too, and the table knows its longest: % = #':
    (f, s, a, b, again, cell, value) =>
      isBorder(s, f.p.slice(0, f.i)) &&
      isPrefix(f, s + a) &&
      b === f.p[f.i] &&
      a !== b &&
      again === s &&
      cell === value &&
      value === border(s) + f.add,
  'from length # to #. @ has no border, so the copy slides #': (f, from, to, s, by) =>
    s === f.p.slice(0, from) && !border(s) && !to && by === from,
  'from length # to #. @ starts and ends with @, so when the copy slides # to the right, @ still': (
    f,
    from,
    to,
    s,
    b,
    by,
    again,
  ) =>
    s === f.p.slice(0, from) &&
    b === longestBorder(s) &&
    to === b.length &&
    by === from - to &&
    again === b,
  'If @ at position # fails in a search, % = # tries position # next. That is @( again|, which)': (
    f,
    a,
    at,
    cell,
    value,
    next,
    b,
    how,
  ) =>
    a === f.p[at - f.first] &&
    cell === value &&
    next - f.first === border(f.p, at - f.first) &&
    b === f.p[next - f.first] &&
    (a === b) === (how === ' again'),
  'The comparison at position # is worth': (f, at) =>
    at - f.first === border(f.p, f.i) && f.p[at - f.first] !== f.p[f.i],
  'skips the comparison at position #': (f, at) =>
    at - f.first === border(f.p, f.i) && f.p[at - f.first] === f.p[f.i],
  '% = % = #': (f, a, b, value) => a === value && b === value,
  'fewer than m = # times, and there are fewer than # comparisons': (f, m, bound) =>
    m === f.p.length && bound === 2 * m,
  'The border has length #, and @ is about to be compared with @': (f, k, a, b) =>
    k === f.k && a === f.p[f.i] && b === f.p[k],
  'With # matched, @ in the text is about to be compared with @': (f, k, a, b) =>
    k === f.k && a === f.t[f.i] && b === f.p[k],
  '@ is about to be compared with @. What happens to %': (f, a, b) =>
    a === f.p[f.i] && b === f.p[f.k],

  // One column.
  '(?<=length is #), written #': (f, k, value) => value === k + f.add,
  '@ has no shorter prefix': (f, s) => s === f.p[0],
  'prefixes and suffixes of @': (f, s) => s === upTo(f),
  'The longest that is both is @': (f, s) => s === longestBorder(upTo(f)),
  'down takes # comparisons?. With the table, this column takes #': (f, slow, fast) =>
    slow === definitionCost(upTo(f)) && fast === triesOf(f.p, f.i).length,
  'Case 1: it grows. The border so far is @, which continues with @, the new character. The length is #':
    (f, s, c, k) => s + c === longestBorder(upTo(f)) && k === s.length + 1,
  'Case 1: it grows. There is no border so far, and the pattern starts with @, the new character. The length is #':
    (f, c, k) => c === longestBorder(upTo(f)) && k === 1,
  'Case 2: nothing to try. There is no border so far, and the pattern starts with @, not @. The length is #':
    (f, a, b, k) => a === f.p[0] && b === f.p[f.i] && a !== b && k === border(upTo(f)),
  'Case 3: a smaller problem. The border so far is @, which continues with @, not @. So ask the same of @@':
    (f, s, a, b, again, c) =>
      triesOf(f.p, f.i).includes(s.length) &&
      isPrefix(f, s + a) &&
      a !== b &&
      b === f.p[f.i] &&
      again + c === s + b &&
      border(s + b) === border(upTo(f)),
  'Up to length # it has the same prefixes and the same suffixes as @': (f, k, s) =>
    s === upTo(f) && (f.p.slice(0, k) + f.p[f.i]).slice(-k) === s.slice(-k) && border(s) <= k,
  'the same block, @. A shorter .* ends @': (f, s, again) =>
    isBorder(s, f.p.slice(0, f.i)) && again === s && ((f.block = s), true),
  'The longest such is @, by % = #.* A = C: @': (f, s, cell, value, again) =>
    s === longestBorder(f.block) && cell === value && value === s.length + f.add && again === s,
  '@ is a border of @, so @ is a border of @. Before a # there must be at least #, and here there is #':
    (f, b, s, shorter, before, value, least, here) =>
      s === upTo(f) &&
      b === longestBorder(s) &&
      isBorder(shorter, before) &&
      shorter === b.slice(0, -1) &&
      value === b.length + f.add &&
      least === value - 1 &&
      here === border(before) + f.add,

  // Searches.
  'The text has @, as the pattern needs. That makes # of # at shift #': (f, c, q, m, s) =>
    c === f.t[s + q - 1] && m === f.p.length && f.t.startsWith(f.p.slice(0, q), s),
  'The text has @ where the pattern needs @': (f, a, b) =>
    a === f.t[f.i] && b === f.p[f.k] && a !== b,
  'Found at shift #': (f, s) => f.t.startsWith(f.p, s),
  'Every border of @, even the empty one, is followed by @ too': (f, s, c) =>
    isPrefix(f, s + c) && bordersOf(s).every((k) => s[k] === c),
  'The longest border of @ not followed by @ is (?:@|the empty one)': (f, s, c, b = '') =>
    isPrefix(f, s + c) && b === s.slice(0, strongBorder(f.p, s.length)),
  'The longest border of @ is @': (f, s, b) =>
    s === f.p.slice(0, f.matched) && b === longestBorder(s),
  's \\+ \\([qj] − (\\S+)\\[[qj](−1)?\\]\\) = # \\+ \\(# − \\(?#\\)?\\) = #': (
    f,
    name,
    less,
    s,
    q,
    value,
    next,
  ) =>
    s === f.shift &&
    q === f.matched + f.add &&
    value === namedCell(f.p, name, q - (less ? 1 : 0)) &&
    next === s + q - value &&
    next === nextShift(f),
  '@ is already known to match there': (f, s) =>
    isPrefix(f, s) && f.t.startsWith(s, nextShift(f)) && nextShift(f) + s.length === f.i,
  'Shift to #': (f, s) => s === nextShift(f),
  'Shift # would put @ under the @ already read at position #': (f, s, a, b, at) =>
    s > f.shift &&
    s < nextShift(f) &&
    at - f.first < f.shift + f.matched &&
    b === f.t[at - f.first] &&
    a === f.p[at - f.first - s] &&
    a !== b,
  'Shift # would put @ again under': (f, s, c) =>
    c === f.p[f.shift + f.matched - s] && c === f.p[f.matched] && c !== f.t[f.shift + f.matched],
  '# more fail likewise': (f, more) => more === nextShift(f) - f.shift - 9,
  'Shift # is the first that is not ruled out': (f, s) => s === nextShift(f),
  '# match(?:es)?, at shifts? ([\\d, and]+?)(?: and # more)?\\. ': (f, total, list, more) =>
    total === found(f).length &&
    numbersIn(`${list}`) === `${found(f).slice(0, total - (more ?? 0))}`,
  'It took # comparisons? on # characters': (f, made, n) =>
    made === count(f, f.method) && n === f.t.length,
  'makes ([\\d.]+) times as many': (f, ratio) =>
    +ratio === +(count(f, 'naive') / count(f, 'kmp')).toFixed(1),
  'it saves # of the naive method’s #': (f, saved, naive) =>
    naive === count(f, 'naive') && saved === naive - count(f, 'kmp'),
  'both methods make #': (f, made) => made === count(f, 'naive') && made === count(f, 'kmp'),
  'The strong table saves #': (f, saved) => saved === count(f, 'kmp') - count(f, 'strong'),
  '(?:so each|No cell holds|look for) #': (f, value) => value === f.pattern.length + f.add,
  'says that the first # characters end .* the shift is # − # = #': (f, end, again, less, s) =>
    f.p.slice(0, end).endsWith(f.pattern) &&
    again === end &&
    s === end - less &&
    f.t.startsWith(f.pattern, s),

  // Explore.
  'every border of @: (.*)\\.': (f, s, list) =>
    s === f.p &&
    `${list.match(/\w+(?=»)/g)}` ===
      `${bordersOf(s)
        .filter(Boolean)
        .map((k) => s.slice(0, k))}`,
  'Here: ([\\d, and]+)\\.': (f, list) => numbersIn(`${list}`) === `${periods(f.p)}`,
  'The shortest is # − # = #: the string is @ (?:# times|once)(?:, then @)?': (
    f,
    m,
    k,
    period,
    block,
    times = 1,
    rest = '',
  ) =>
    m === f.p.length &&
    k === border(f.p) &&
    period === m - k &&
    block.length === period &&
    block.repeat(times) + rest === f.p,
  '# rotations? of # gives? @ back: by ([\\d, and]+)\\..* there # times': (
    f,
    total,
    m,
    s,
    list,
    times,
  ) =>
    s === f.p &&
    m === s.length &&
    numbersIn(`${list}`) === `${rotations(s)}` &&
    total === rotations(s).length &&
    times === total + 1,
  'state # is a match': (f, m) => m === f.p.length,

  // Diagnosis and practice.
  'wrong cell is %: it is #, not #': (f, cell, right, given) => cell === right && given === f.given,
  'That means length #, but a border must be shorter than @, which has length #': (
    f,
    k,
    s,
    length,
  ) => k === f.given - f.add && isPrefix(f, s) && length === s.length && k >= length,
  'That means length #, which would make @ a border of @, but that ends with @: @ is not @': (
    f,
    k,
    b,
    s,
    end,
    x,
    y,
  ) => {
    const at = [...b].findIndex((c, j) => c !== end[j]);
    return (
      k === f.given - f.add &&
      isPrefix(f, s) &&
      b === s.slice(0, k) &&
      end === s.slice(-k) &&
      x === b[at] &&
      y === end[at]
    );
  },
  '@ does have (?:@|the empty string) as a border, but both are followed by @': (f, s, b = '', c) =>
    isBorder(b, s) && isPrefix(f, s + c) && isPrefix(f, b + c),
  'survives: @ starts and ends with @(?:, which is followed by @, not @)?': (f, s, b, x, y) =>
    isPrefix(f, s) &&
    isBorder(b, s) &&
    b.length > f.given - f.add &&
    (!x || (x !== y && isPrefix(f, b + x) && isPrefix(f, s + y))),
  'empty border survives, which is followed by @, not @': (f, x, y) =>
    x === f.p[0] && y === f.p[f.cell] && x !== y,
  'agrees with its start for # characters?, and then (?:@ differs from @|the pattern ends)': (
    f,
    k,
    x,
    y,
  ) => k === agreement(f.p, f.cell) && x === f.p[f.cell + k] && (!x || (y === f.p[k] && x !== y)),
  'Before the character at (?:position #|the end), the longest border is @. It continues with @': (
    f,
    at = f.i + f.first,
    b,
    c,
  ) => b === longestBorder(f.p.slice(0, at - f.first)) && isPrefix(f, b + c),
  'Before the character at position # there is no border': (f, at) =>
    border(f.p, at - f.first) === 0,
  'The first cell may be # or #': (f, zero, m) => zero === 0 && m === f.p.length,
  'The longest border has length #, so the shortest period is #. Does it divide #': (
    f,
    k,
    period,
    m,
  ) => k === border(f.p) && m === f.p.length && period === m - k,
  'The rotation by # always': (f, m) => m === f.p.length,
  'The matched part is @': (f, s) => s === f.t.slice(f.shift, f.shift + f.matched),
  'The cell at index # would mean a match at shift #': (f, index, s) =>
    namedCell(`${f.p}$${f.p}`, f.question.c.name, index) === f.p.length + f.add && s === 0,
  'One pattern that fits is @, with m = #': (f, s, m) => s === f.p && m === s.length,
  'The lengths tried are ([\\d, ]+)': (f, list) => numbersIn(`${list}`) === `${triesOf(f.p, f.i)}`,
  'must be at (?:least|most) #: ([-\\d, and]+)': ({ question: q }, limit, list) =>
    limit === q.value + q.distance && `${`${list}`.match(/-?\d+/g)}` === `${q.answer}`,
  'It makes #': (f, made) => made === count(f, 'kmp'),
  'On @ it writes # in place of # at index #': (f, s, wrong, right, index) =>
    s === f.p && right === namedCell(s, f.question.c.name, index) && wrong !== right,

  // Phrases that stand in many sentences.
  '@ starts and ends with @': (f, s, b) => s === f.p && b === longestBorder(s),
  '@ has no border': (f, s) => isPrefix(f, s) && border(s) === 0,
  '% = #': (f, cell, value) => cell === value,
};

/** Numbers that belong to a general statement, and not to the input. */
const GENERAL =
  /at most 1|(plus|minus) 1|1 (more|less) than|or -?[01]\b|the first is -?[01]|below 0|only length 0|to length 0|by 1|length 2 or more|more than 2n|leads to 0|at shift 0, is|add 1/g;

const CLAIMS = Object.entries(PHRASES).map(([phrase, holds]) => ({
  holds,
  pattern: new RegExp(
    phrase
      .replaceAll('#', '(-?\\d+)')
      .replaceAll('@', '«([^»]*)»')
      .replaceAll('%', '([^\\s«]+\\[\\d+\\])'),
    'g',
  ),
}));
export const unused = new Set(CLAIMS.map(({ pattern }) => pattern));

/** @throws unless every claim in the sentence is accounted for and true */
export function verify(sentence, facts) {
  const whole = sentence
    .map((part) => part.words ?? (part.glyphs ? `«${part.glyphs.join('')}»` : part))
    .join('');
  // A long substring is shown by its two ends: put back the prefix that it stands for.
  let rest = whole.replace(/«(\w+)…(\w+)»/g, (_, start, end) => {
    assert.ok(facts.p.startsWith(start) && facts.p.includes(end), whole);
    return `«${facts.p.slice(0, facts.p.lastIndexOf(end) + end.length)}»`;
  });
  const valueOf = (text) => {
    const [, name, index] = /^(.+)\[(\d+)\]$/.exec(text) ?? [];
    return name ? namedCell(facts.p, name, +index) : /^-?\d+$/.test(text) ? +text : text;
  };
  for (const { pattern, holds } of CLAIMS) {
    if (!/[\d«]/.test(rest)) return;
    rest = rest.replace(pattern, (_, ...groups) => {
      unused.delete(pattern);
      assert.ok(
        holds(facts, ...groups.slice(0, -2).map(valueOf)),
        `False: “${whole}” by ${pattern} for ${JSON.stringify({ ...facts, question: undefined })}`,
      );
      return ' ';
    });
  }
  assert.doesNotMatch(rest.replace(GENERAL, ''), /[\d«]/, `Not checked: “${rest}” in “${whole}”`);
}
