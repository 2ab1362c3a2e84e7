// Worked calls from docs/api.md, through both of the package’s entries.
import assert from 'node:assert/strict';
import fixture from '../fixtures/calls-1.json' with { type: 'json' };
import { test } from '../support/suite.js';

const { names, calls } = fixture;

/** Only the fields that the fixture lists are compared. */
function asListed(value, listed) {
  if (value instanceof Map) return Object.fromEntries(value);
  if (Array.isArray(listed)) return [...value];
  if (typeof listed !== 'object' || !listed) return value;
  return Object.fromEntries(Object.keys(listed).map((key) => [key, value[key]]));
}

for (const entry of ['web/engine/index.js', 'dist/engine.js']) {
  test(`${entry} gives the worked value of each documented call`, async () => {
    const library = await import(`../../${entry}`);
    const kmp = await library.loadEngine();
    for (const { call, args, gives, throws } of calls) {
      if (throws) assert.throws(() => kmp[call](...args), throws);
      else
        assert.deepEqual(
          asListed(kmp[call](...args), gives),
          gives,
          `${call} ${JSON.stringify(args)}`,
        );
    }
    const { LIMITS, ...lists } = names;
    assert.deepEqual(library.LIMITS, LIMITS);
    for (const [name, list] of Object.entries(lists))
      assert.deepEqual(library[name].slice(0, list.length), list);
    const split = kmp.characters('👍🏽éa', 'text');
    assert.deepEqual(
      [split.length, split.at(1), split.slice(0, 2), kmp.search('a', split).matches],
      [3, 'é', '👍🏽é', [2]],
    );
    assert.equal(new library.KmpError('bad-argument', 'Mine.').message, 'Mine.');
  });
}
