import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { CONVENTIONS, MISTAKES } from '../../web/engine/index.js';
import { linkable, readFragment, writeFragment } from '../../web/platform/fragment.js';
import { readMessage } from '../../web/platform/parent-window.js';
import { sessionTime, suspendData } from '../../web/platform/scorm-api.js';
import { KEYS, PANELS, resolveSettings } from '../../web/state/settings.js';
import { PALETTE } from '../../web/pictures/palette.js';
import { english } from '../../web/messages/translator.js';
import { readRoundState, roundState } from '../../web/views/practice/model/progress.js';
import { MOST_QUESTIONS } from '../../web/questions/limits.js';
import { newRound } from '../../web/questions/rounds.js';
import { holds, wordOver } from '../support/oracle.js';
import { test } from '../support/suite.js';

function open(fragment) {
  const { raw, problems } = readFragment(fragment);
  const resolved = resolveSettings(raw);
  return {
    settings: resolved.settings,
    problems: english.plain([...problems, ...resolved.problems]),
  };
}

test('settings survive a link, whatever the text', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    wordOver([...'&=#%+ \n"<.,)u', 'amp;', '%uD800', '\ud800', '\udc00'], 0, 9),
  );
  const chosen = fc.record({
    pattern: text,
    text,
    convention: fc.constantFrom(...CONVENTIONS),
    step: fc.option(fc.nat()),
    embed: fc.boolean(),
    open: fc.option(fc.subarray([...PANELS])),
    patterns: fc.option(fc.array(wordOver('a,% &', 1, 4), { minLength: 1 })),
  });
  holds(
    [chosen],
    (given) => {
      const { settings } = resolveSettings({ ...given });
      const link = new URL(`https://example.org/#${writeFragment(settings)}`);
      assert.deepEqual(open(link.hash), { settings, problems: '' });
      assert.doesNotMatch(link.hash, /[\s"'<>()]|[.,]$/);
    },
    500,
  );
});

test('links as people write them', () => {
  assert.equal(
    writeFragment(open('#pattern=ababaca&convention=lps&step=9').settings),
    'pattern=ababaca&convention=lps&step=9',
  );
  const { settings, problems } = open('#Pattern=a+é=b&amp;convention=LPS&embed&');
  assert.deepEqual(
    [settings.pattern, settings.convention, settings.embed, problems],
    ['a é=b', 'lps', true, ''],
  );
});

test('a broken link names its fault, and the rest of it still works', () => {
  const cases = [
    ['pattern=%E4%B8', /“pattern” has a %/],
    ['convention=knuth', /“convention” is “knuth”.*pi, lps/],
    ['step=-1', /“step” is “-1”.*whole number/],
    ['pattern=a&b', /unknown setting, “b”.*%26/],
    ['panels=code,nope', /“panels”/],
    ['__proto__=1', /unknown setting/],
  ];
  for (const [fragment, message] of cases) {
    const { settings, problems } = open(`${fragment}&view=search`);
    assert.match(problems, message);
    assert.equal(settings.view, 'search');
  }
});

test('any fragment gives a full set of settings that can be linked to again', () => {
  holds(
    [wordOver([...KEYS, ...'&=%,1E9', '%FF', '%u', 'table', '\ud800'], 0, 12)],
    (fragment) => {
      const { settings } = open(fragment);
      assert.ok(KEYS.every((key) => settings[key] !== undefined));
      assert.equal(open(writeFragment(settings)).problems, '');
    },
    1000,
  );
});

test('a text too long for a link is left out, with the place in it', () => {
  const linked = (length, view) => {
    const { settings } = resolveSettings({ text: 'a'.repeat(length), view, step: 3, match: 2 });
    return Object.keys(readFragment(writeFragment(linkable(settings))).raw).filter((key) =>
      /text|step|match/.test(key),
    );
  };
  assert.deepEqual(
    [linked(4000, 'search'), linked(4001, 'search'), linked(4001, 'table')],
    [['text', 'step', 'match'], [], ['step']],
  );
});

test('a long link that is cut anywhere says so, and gives no value that was cut', () => {
  const patterns = Array.from({ length: 150 }, (_, n) => `aé${n}ab`);
  const whole = writeFragment({ view: 'practice', patterns, lock: true });
  assert.deepEqual([open(whole).settings.patterns, open(whole).problems], [patterns, '']);
  for (let length = 'begin'.length; length < whole.length; length++) {
    const { settings, problems } = open(whole.slice(0, length));
    assert.match(problems, /^This link was cut short[^“]*$/);
    assert.deepEqual(settings.patterns ?? patterns, patterns);
  }
});

test('any message from a host reads as an object', () => {
  assert.deepEqual(
    [readMessage('slide:stop'), readMessage('{"subject":"x"}'), readMessage(null)],
    [{ subject: 'slide:stop' }, { subject: 'x' }, {}],
  );
  holds(
    [fc.oneof(fc.anything(), fc.json())],
    (data) => assert.equal(typeof (readMessage(data) ?? 0), 'object'),
    500,
  );
});

test('the longest round fits SCORM, in ASCII, with every mark', () => {
  const round = {
    ...newRound('fixed-zzzzzzzzz', MOST_QUESTIONS, 'shifted-zero'),
    at: MOST_QUESTIONS - 1,
    mistakes: [...MISTAKES],
    best: 1 / 3,
    updated: 2 ** 42,
  };
  round.scores = Array(MOST_QUESTIONS).fill(0.99);
  for (const draft of [Array(100).fill('99'), ['é'], ['é'.repeat(9000)]]) {
    const data = suspendData(roundState({ ...round, draft }));
    assert.match(data, /^[ -~]{1,4000}$/);
    assert.deepEqual(readRoundState(data), { ...round, draft: draft[0].length > 2 ? [] : draft });
  }
  assert.deepEqual([65250, 3600e3 * 12345].map(sessionTime), ['0000:01:05', '9999:00:00']);
});

test('the manual names every setting, panel and colour', () => {
  const manual = readFileSync(new URL('../../docs/embedding.md', import.meta.url), 'utf8');
  const names = [...KEYS, ...PANELS, ...Object.keys(PALETTE).map((name) => `--kmp-${name}`)];
  assert.deepEqual(
    names.filter((name) => !manual.includes(`\`${name}\``)),
    [],
  );
});
