// Plays a chapter to its end, trying every wrong move on the way, and checks each page.
import assert from 'node:assert/strict';
import { NO_WORK, openChapter } from '../../../web/views/learn/model/chapters/index.js';
import { speechFor } from '../../../web/views/learn/model/speech.js';
import { LAYOUTS, border, bordersOf, occurrences, triesOf } from '../../support/oracle.js';
import { haltsOf } from './search-chapter.js';
import { verify } from './verify.js';

const rowOf = ({ picture }, id) => picture.rows.find(({ label }) => label?.id === id);
const shiftIn = ({ rows }) => rows.find(({ type }) => type === 'copy')?.shift;
const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const textOf = (page, id) =>
  upTo(page.picture.columns)
    .map((at) => rowOf(page, id).cell(at)?.text ?? '')
    .join('');

/** The facts, from what the picture shows and from the definitions. */
const FACTS = {
  waste: (page) => ({ t: textOf(page, 'row.text') }),
  slide(page, { p }) {
    const end = page.slide.most;
    return { end, t: p.slice(0, end - border(p, end)) + p };
  },
  borders: (_, { p }) => ({
    end: p.length,
    toFind: bordersOf(p)
      .filter(Boolean)
      .map((k) => p.length - k),
  }),
  table: (_, { p, step }) => ({ end: Math.min(step + 1, p.length), i: step - 1 }),
  grow: (page) => ({ p: textOf(page, 'row.pattern').slice(0, -1) }),
  fallback({ picture: { focus: end } }, { p }) {
    const k = border(p, end);
    return { end, i: end, k, braced: k, failed: p.slice(0, k) };
  },
  code({ picture }, { p, shift }) {
    const i = picture.focus;
    const k = picture.rows.at(-1).length ?? picture.rows.at(-1).move.length;
    assert.ok(triesOf(p, i).includes(k) || k === border(p, i + 1));
    return { i, k, braced: k, shift };
  },
  linear: () => ({}),
  search(page, { p, step, shift }) {
    const t = textOf(page, 'row.text');
    const halts = haltsOf(p, t);
    assert.equal(shift, halts[step].i - halts[step].k);
    return { t, halt: halts[step], before: halts[step - 1] };
  },
  uses(page, { p, lead }) {
    if (page.slide)
      return { toFind: upTo(p.length + 1).filter((by) => by && (p + p).startsWith(p, by)) };
    const joined = textOf(page, 'row.joined');
    const [sought] = joined.split('$');
    return {
      p: joined,
      toFind: occurrences(sought, joined)
        .slice(1)
        .map((at) => at + sought.length - 1 + lead),
    };
  },
};

function movesOn({ slide, choices = [], cells = [], takesPattern }, m) {
  const shifts = slide ? upTo(slide.most + 1).slice(slide.least) : [];
  const typed = ['', 'ab', 'b'.repeat(m), 'abacabadabacaba'.slice(0, m), 'a'.repeat(m + 1)];
  return [
    ...shifts.flatMap((shift) => [{ shift }, { shift, isHeld: true }]),
    ...choices.map(({ choice }) => ({ choice })),
    ...cells.map((choice) => ({ choice })),
    ...(takesPattern ? typed.map((one) => ({ typed: one })) : []),
  ];
}

/** Returns the pattern that the chapter was played on. */
export function walkChapter(kmp, id, own, convention) {
  const { chapter, subject, notes } = openChapter(kmp, id, own, convention);
  const p = subject.p.string;
  const base = { p, convention: subject.plain.id, ...LAYOUTS[subject.plain.id] };
  assert.equal(
    notes.some((note) => note.id.startsWith('learn.own')),
    own !== '' && own !== p,
  );

  function check(work) {
    const page = chapter.page(subject, work);
    const shift = shiftIn(page.picture);
    const shown = { ...base, typed: '', ...work, shift };
    const facts = { ...shown, ...FACTS[id](page, shown) };
    const { leadIn = [], ...picture } = page.picture;
    verify({ ...page, picture }, facts);
    for (const one of leadIn) verify(one, { ...facts, shift: shiftIn(one) });
    return page;
  }

  let work = NO_WORK;
  for (let page = check(work), moves = 0; page.answer; page = check(work)) {
    assert.ok(moves++ < 80, `${id} does not end on ${p}`);
    for (const move of movesOn(page, p.length)) {
      const after = chapter.after(subject, work, move);
      const next = check(after);
      const { reply } = next;
      const said = speechFor({ page: next, work: after }, { page, work });
      assert.equal(
        said.length === 0,
        Boolean(move.isHeld),
        `${id}: each move is spoken, once made`,
      );
      const isWrongChoice = 'choice' in move && after.step === work.step;
      assert.ok(!isWrongChoice || reply.length > 0, `${id} does not answer ${move.choice} on ${p}`);
      // A move is judged only when the copy is let go.
      if (move.isHeld) assert.deepEqual([after.step, after.tried], [work.step, work.tried]);
    }
    work = chapter.after(subject, work, page.answer);
  }
  return p;
}
