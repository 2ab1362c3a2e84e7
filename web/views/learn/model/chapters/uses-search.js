// The first part of the last chapter: the learner reads a search's slide off the table.
import { message, paragraph } from '../../../../messages/message.js';
import { consultedCell } from '../../../../pictures/conventions.js';
import { range } from '../../../../pictures/numbers.js';
import { indexRow, letterRow, valueLabel, valueRow } from '../../../../pictures/picture.js';
import { piece, prefixOf } from '../../../../pictures/pieces.js';
import { slideCase } from './bad-case.js';
import { GO_ON, clash, overlapOf, overlapRows, withMismatch } from './overlap.js';
import { slide } from './slide.js';
import { subjectOf } from './subject.js';

/** @import { Page, Subject, Work } from './types.js' */

/**
 * @param {Subject} own
 * @param {Work} work
 * @returns {Page}
 */
export function searchPage(own, { choice: shift = 0 }) {
  const subject = slide.suits(own) ? own : subjectOf(own.kmp, slide.example, own.plain);
  const { p, plain, plainCells } = subject;
  const { matched, right, t } = slideCase(subject);
  const kept = matched - right;
  const isRight = shift === right;
  const overlap = overlapOf(subject, matched, shift);
  const rows = overlapRows(subject, overlap, [message('row.text'), message('row.pattern')]);
  const [read, signs, copy] = shift ? rows : withMismatch(rows, overlap);
  const unread = letterRow('', t, (at) => (at > matched ? 'faint' : shift ? '' : 'bad'));
  const column = matched - 1 + plain.cellOffset;

  function reply() {
    if (!shift) return [];
    if (isRight) {
      const cell = consultedCell(plain, matched, kept);
      return [
        message('learn.uses.slid', { cell, border: prefixOf(p, kept), matched, kept, shift }),
      ];
    }
    return paragraph(
      overlap.fits ? message('learn.uses.too-far', { shift }) : clash(subject, overlap),
      message('learn.uses.look-up', { read: piece(p, 0, matched) }),
    );
  }

  const slides = range(1, matched + 1).map((by) => ({ choice: by, label: `${by}` }));
  return {
    intro: [message('learn.uses.intro.search', { read: piece(p, 0, matched), matched })],
    task: message('learn.uses.task.search'),
    picture: {
      caption: message('learn.slide.caption'),
      columns: t.length,
      focus: matched,
      rows: [
        indexRow(plain.indexName, plain.firstIndex, undefined, plainCells.length),
        valueRow(
          valueLabel(plain),
          plainCells,
          (at) => isRight && at === column && { tone: 'used' },
        ),
        { ...read, cell: (at) => (at < matched ? read : unread).cell(at) },
        signs,
        copy,
      ],
    },
    reply: reply(),
    choices: isRight ? [{ choice: GO_ON, label: message('learn.go-on') }] : slides,
    answer: { choice: isRight ? GO_ON : right },
  };
}
