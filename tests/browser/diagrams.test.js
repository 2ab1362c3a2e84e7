// What a screen reader is given for each diagram: it must say what the picture shows, and no more.
import assert from 'node:assert/strict';
import { showAnswer } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

/** Each named table as its rows' texts, and the names of the images, from the browser's own tree. */
async function spoken(lab) {
  const client = await lab.page.createCDPSession();
  const { nodes } = await client.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const below = (node, role) =>
    node.childIds
      .map((id) => byId.get(id))
      .flatMap((child) => {
        if (!child) return [];
        return !child.ignored && role.test(child.role.value) ? [child] : below(child, role);
      });
  const names = (node, role) =>
    below(node, role).map(({ name }) => name.value.replaceAll('\u00a0', ' '));
  const rowText = (row) =>
    `${names(row, /^rowheader$/)}: ${names(row, /^(cell|columnheader)$/).join('|')}`;
  const tables = below(nodes[0], /^table$/).map((table) => [
    table.name.value,
    below(table, /^row$/).map(rowText),
  ]);
  return {
    ...Object.fromEntries(tables),
    images: names(nodes[0], /^image$/),
    copies: names(nodes[0], /^StaticText$/).filter((text) =>
      /^(Copy of|The pattern at|The first \d+ characters under)/.test(text),
    ),
    inputs: names(nodes[0], /^textbox$/),
  };
}

inBrowsers(
  ({ test, open }) => {
    test('the table at a mismatch, its sliding copy and the plot of k', async () => {
      const tree = await spoken(await open('step=9&open=cost'));
      assert.deepEqual(tree.inputs, ['Pattern']);
      assert.deepEqual(tree['Prefix table'], [
        'q: 1|2|3|4|5|6|7',
        'π[q]: 0|0|1|2|3|?|',
        'P: a|b|a, in the suffix|b, in the suffix|a, in the suffix|c, different|a',
      ]);
      assert.deepEqual(tree.copies, [
        'Copy of the pattern, moved 2 to the right: its prefix of length 3 lines up, ending at position 5.',
      ]);
      assert.deepEqual(tree.images, ['k over time: at most 3 in the steps drawn, now 3.']);
      const fallen = await spoken(await open('step=10'));
      assert.deepEqual(fallen['Prefix table'].slice(1), [
        'π[q]: 0|0|1, looked up|2|3|?|',
        'P: a|b|a|b|a, known to match|c|a',
      ]);
    });

    test('the pictures that explain a column', async () => {
      const tree = await spoken(
        await open('pattern=abaabab&convention=lps&open=cases,blocks,rise'),
      );
      assert.deepEqual(
        tree['The first 3 characters and the new one'].map((row) => row.split(': ')[1]),
        ['0|0|1, looked up|?', 'a, in the prefix|b|a|b, to be compared'],
      );
      assert.deepEqual(tree['Equal blocks'].slice(2), [
        'prefix: a, in the prefix|b, in the prefix|a, in the prefix||||',
        'suffix: |||a, in the suffix|b, in the suffix|a, in the suffix|',
        'A: a||||||',
        'B: ||a||||',
        'C: |||||a|',
      ]);
      assert.deepEqual(tree['A border without its last character'].slice(2), [
        'prefix: a, in the prefix|b, dropped|||||',
        'suffix: |||||a, in the suffix|b, dropped',
      ]);
    });

    test('a search, its race, its skipped shifts and its joined table', async () => {
      const lab = await open(
        'view=search&pattern=abc&text=ababc&step=2&stop=end&open=race,skipped,joined',
      );
      const tree = await spoken(lab);
      assert.equal(tree.Text[1], 'T: a, lined up|b, lined up|a, different|b|c');
      assert.deepEqual(tree.copies, ['The pattern at shift 0, with 2 matched.']);
      assert.deepEqual(tree['How often each text character is compared'].slice(2), [
        'KMP: 1|1|||',
        'Strong table: 1|1|||',
        'Naive: 1|2|||',
      ]);
      await lab.set({ step: 3 });
      const slid = await spoken(lab);
      assert.equal(slid['π table'][1], 'π[q]: 0|0, looked up|0');
      assert.deepEqual(slid['Skipped shifts'].slice(1), [
        'read: a, lined up|b, lined up|a',
        's = 1: |a, different|',
      ]);
      assert.deepEqual(tree['Table of pattern, separator and text'].slice(1), [
        'π[q]: 0|0|0|0|1|2|1|2|3, match',
        'joined: a, in the prefix|b, in the prefix|c, in the prefix|$, separator|a|b|a, in the match|b, in the match|c, in the match',
      ]);
    });

    test('Explore, where the colours of prefix and suffix also mean other things', async () => {
      const tree = await spoken(
        await open('view=explore&pattern=aba&open=borders,periods,rotations,automaton,conventions'),
      );
      assert.equal(tree.Borders[2], 'length 1: a, in the prefix||a, in the suffix');
      assert.deepEqual(tree.Periods.slice(1), [
        'period 2: a, starts a block|b|a, starts a block',
        'period 3: a, starts a block|b|a',
      ]);
      assert.deepEqual(tree.Rotations, [
        'doubled: a|b|a|a, starts a block|b|a',
        'by 1: |b|a|a||',
        'by 2: ||a|a|b|',
        '✓ by 3: |||a|b|a',
      ]);
      assert.deepEqual(tree['States and fallbacks'], [
        'state: 0|a|1, falls back to 0|b|2, falls back to 0|a|3, current, falls back to 1',
      ]);
      assert.deepEqual(tree.Automaton.slice(1), [
        'goes on by: a|b|a|',
        'falls to: –|0|0|1',
        'on a: 1|1, looked up|3|1',
        'on b: 0|2, looked up|0|2',
      ]);
      assert.equal(tree['Every notation'][3], 'π, from 1: 0|0|1|');
      assert.equal(tree['Every notation'][5], 'mpNext, -1 first: -1|0|0|(1) , extra cell');
    });

    test('a marked table and the proof against its wrong cell', async () => {
      const lab = await open('view=practice&open=&patterns=abaa');
      await lab.type('#blank-0', '0 0 1 2\n');
      const tree = await spoken(lab);
      assert.deepEqual(tree['π table'].slice(1, 3), [
        'π[q]: 0, right|0, right|1, right|1, the answer',
        'yours: |||2, wrong',
      ]);
      assert.equal(tree['Prefix under suffix'][1], 'P: a|b|a, in the suffix|a, different');
      assert.deepEqual(tree.copies, ['The first 2 characters under the last 2 of the first 4.']);
    });

    test('the questions about a search', async () => {
      const lab = await open('view=practice&open=&seed=1&level=2&kinds=shift');
      const [, text] = (await spoken(lab))['The pattern at shift 4'];
      assert.match(text, /^text: a\|b\|a\|c\|(., lined up\|){8}b, different\|c/);
      await lab.set({ kinds: 'comparisons' });
      await showAnswer(lab);
      assert.match((await spoken(lab)).Comparisons[2], /^times: [\d|]*[2-9][\d|]*$/);
    });
  },
  // Only Chromium hands its tree to a test.
  ['chromium'],
);
