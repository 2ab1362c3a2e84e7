// What the Table view's messages claim. Each check gets the message's values, then the facts.
import {
  LAYOUTS,
  NAMED,
  agreement,
  border,
  bordersOf,
  namedCell,
  strongBorder,
  tableOf,
  triesOf,
} from '../../support/oracle.js';
import { isBorder, longestBorder, same, valueIn } from './helpers.js';

const upTo = (f) => f.p.slice(0, f.i + 1);
const before = (f) => f.p.slice(0, f.i);
const isTried = (f, prefix) => triesOf(f.p, f.i).includes(prefix.length) && f.p.startsWith(prefix);
const plainCell = (f, cell, length) => valueIn(cell) === border(f.p, length) + f.add;

export function definitionCost(s) {
  let cost = 0;
  for (let k = s.length - 1; k > 0; k--) {
    const agreed = agreement(s, s.length - k);
    cost += Math.min(agreed + 1, k);
    if (agreed === k) break;
  }
  return cost;
}

export const comparisonsFor = (p) => [...p].reduce((sum, _, i) => sum + triesOf(p, i).length, 0);

const secondPass =
  (isSame) =>
  ({ failing, position, cell, tried, next }, f) =>
    position === f.i + f.first &&
    failing === f.p[f.i] &&
    plainCell(f, cell, f.i) &&
    tried === border(f.p, f.i) + f.first &&
    next === f.p[tried - f.first] &&
    (failing === next) === isSame;

const copies = ({ target, source, tried }, f) =>
  valueIn(source) === valueIn(`${target} = ?`, f.p) &&
  tried - f.first === border(f.p, f.i) &&
  f.p[tried - f.first] === f.p[f.i];

/** The table that a meaning is stated for must be the one whose definition it gives. */
const meaning =
  (...ids) =>
  ({ table }) =>
    ids.includes(NAMED[table][0]);

export const TABLE_CLAIMS = {
  'meaning.lps': meaning('pi', 'lps'),
  ...Object.fromEntries(
    Object.keys(LAYOUTS)
      .slice(2)
      .map((id) => [`meaning.${id}`, meaning(id)]),
  ),
  'cell.consulted': ({ cell }, f) => valueIn(cell) === valueIn(cell, f.p),
  'cell.consulted-length': ({ cell, length }, f) => length === valueIn(cell) - f.add,
  'note.case': (_, f) => /[A-Z]/.test(f.p),
  'note.look-alike': ({ one, other }, f) =>
    one !== other &&
    [one, other].every((code) => f.p.includes(String.fromCodePoint(parseInt(code.slice(2), 16)))),

  'table.write': ({ cell }, f) =>
    f.id === 'z' ? cell.startsWith(`z[${f.i}]`) : plainCell(f, cell, f.i + 1),
  'table.write.first': ({ whole }, f) => whole === upTo(f) && whole.length === 1,
  'table.write.none': ({ whole }, f) => whole === upTo(f) && !border(whole),
  'table.write.longest': (v, f) =>
    v.whole === upTo(f) && v.border === longestBorder(v.whole) && v.length === v.border.length,
  'table.note.minus': (_, f) => f.add === -1 && !f.lead,
  'table.note.extra': (_, f) => f.lead && !f.add && f.i === f.p.length - 1,
  'table.note.extra-plus': (_, f) => f.lead && f.add === 1 && f.i === f.p.length - 1,
  'table.note.after': (_, f) => f.lead && !f.add,
  'table.note.after-plus': (_, f) => f.lead && f.add === 1,
  'table.match': ({ prefix, next, newest, grown }, f) =>
    isTried(f, prefix) &&
    next === newest &&
    newest === f.p[f.i] &&
    grown === prefix + next &&
    grown === longestBorder(upTo(f)),
  'table.match.first': ({ newest, whole }, f) =>
    newest === f.p[f.i] && whole === upTo(f) && isBorder(newest, whole),
  'table.mismatch': ({ prefix, next, newest }, f) =>
    isTried(f, prefix) && f.p.startsWith(prefix + next) && newest === f.p[f.i] && next !== newest,
  'table.mismatch.first': ({ next, newest }, f) =>
    next === f.p[0] && newest === f.p[f.i] && next !== newest,
  'table.mismatch.none-left': (_, f) => !border(upTo(f)),
  'table.fallback': ({ failed, twin, cell }, f) =>
    isTried(f, failed) &&
    twin === longestBorder(failed) &&
    plainCell(f, cell.cell, failed.length) &&
    before(f).endsWith(twin),
  'table.fallback.none': ({ failed, cell }, f) =>
    isTried(f, failed) && !border(failed) && plainCell(f, cell.cell, failed.length),
  'table.done.border': (v, f) =>
    v.whole === f.p && v.border === longestBorder(f.p) && plainCell(f, v.cell.cell, f.p.length),
  'table.done.none': ({ whole, cell }, f) =>
    whole === f.p && !border(f.p) && plainCell(f, cell.cell, f.p.length),

  'strong.same': secondPass(true),
  'strong.different': secondPass(false),
  'strong.keep': ({ cell, tried }, f) =>
    plainCell(f, cell, f.i) &&
    tried - f.first === border(f.p, f.i) &&
    f.p[tried - f.first] !== f.p[f.i],
  'strong.keep.last': ({ cell }, f) => f.i === f.p.length && plainCell(f, cell, f.i),
  'strong.zero': ({ table }, f) =>
    table === 'sp′' && !border(f.p, f.i) && Math.min(...tableOf(f.p, 'sp-prime')) >= 0,
  'strong.copy': (v, f) => copies(v, f) && (strongBorder(f.p, f.i) >= 0 || !f.lead),
  'strong.copy.moves-on': (v, f) => copies(v, f) && strongBorder(f.p, f.i) < 0,

  'predict.table': ({ length, newest, next }, f) =>
    length === f.k && newest === f.p[f.i] && next === f.p[f.k],
  'predict.strong': ({ newest, next, target }, f) =>
    newest === f.p[f.i] &&
    next === f.p[border(f.p, f.i)] &&
    target.endsWith(`[${f.i - 1 + f.first + f.lead}]`),
  // Only the choice that is called right is checked.
  'predict.grow': ({ length }, f) => f.p[f.i] === f.p[f.k] && length === f.k + 1,
  'predict.fall': ({ length }, f) => f.p[f.i] !== f.p[f.k] && length === border(f.p, f.k),
  'predict.stay-zero': (_, f) => f.p[f.i] !== f.p[0] && f.k === 0,
  'predict.keep': ({ value }, f) =>
    f.p[f.i] !== f.p[f.k] && value === strongBorder(f.p, f.i) + f.add,
  'predict.copy': ({ source }, f) =>
    f.p[f.i] === f.p[f.k] && valueIn(`${source} = ?`, f.p) === tableOf(f.p, f.id)[f.i - 1 + f.lead],
  'predict.write-zero': (_, f) => f.p[f.i] === f.p[f.k] && tableOf(f.p, f.id)[f.i - 1] === 0,

  'definition.first': ({ whole, cell }, f) =>
    whole === upTo(f) && whole.length === 1 && plainCell(f, cell, 1),
  'definition.all': ({ whole }, f) => whole === upTo(f),
  'definition.some': ({ whole, from, to, count }, f) =>
    whole === upTo(f) && count === f.i && from >= 1 && to <= count && to - from + 1 < count,
  'definition.longest': (v, f) =>
    v.border === longestBorder(upTo(f)) && plainCell(f, v.cell, f.i + 1),
  'definition.none': ({ cell }, f) => !border(upTo(f)) && plainCell(f, cell, f.i + 1),
  'definition.cost': ({ slow, fast }, f) =>
    slow === definitionCost(upTo(f)) && fast === triesOf(f.p, f.i).length,
  'tries.first': (_, f) => f.i === 0,
  'tries.equal': ({ next, newest }, f) => next === newest && newest === f.p[f.i],
  'tries.unequal': ({ next, newest }, f) => next !== newest && newest === f.p[f.i],
  'tries.fall': ({ cell }, f) => triesOf(f.p, f.i).includes(valueIn(cell) - f.add),
  'tries.write': ({ value }, f) => value === border(upTo(f)) + f.add,
  'tries.with-length': ({ prefix, length }) => length === (prefix.id ? 0 : prefix.length),
  'tries.some': ({ from, to, count }, f) =>
    count === triesOf(f.p, f.i).length && from >= 1 && to <= count,

  'cases.caption': ({ length }, f) => triesOf(f.p, f.i).includes(length),
  'cases.first': (_, f) => f.i === 0,
  'cases.result': ({ length }, f) => length === border(upTo(f)) && !f.add,
  'cases.result.written': ({ length, value }, f) =>
    length === border(upTo(f)) && value === length + f.add,
  'cases.grows': (v, f) => v.border + v.next === longestBorder(upTo(f)),
  'cases.grows.first': ({ next }, f) => next === longestBorder(upTo(f)),
  'cases.nothing': ({ next, newest }, f) =>
    next === f.p[0] && newest === f.p[f.i] && next !== newest,
  'cases.smaller': (v, f) =>
    isTried(f, v.border) &&
    f.p.startsWith(v.border + v.next) &&
    v.next !== v.newest &&
    v.newest === f.p[f.i] &&
    border(v.border + v.newest) === border(upTo(f)),
  'cases.smaller.why': ({ length, whole }, f) =>
    whole === upTo(f) &&
    (f.p.slice(0, length) + f.p[f.i]).slice(-length) === whole.slice(-length) &&
    border(whole) <= length,
  'cases.deeper': ({ count }, f) => count === triesOf(f.p, f.i).length - 25,

  'blocks.no-fallback': (_, f) => [...f.p].every((_, i) => triesOf(f.p, i).length < 2),
  // What follows it is about that column.
  'blocks.other-column': ({ column }, f) =>
    triesOf(f.p, f.i).length < 2 && triesOf(f.p, (f.i = column - f.first)).length > 1,
  'blocks.same': ({ block }, f) => isTried(f, (f.block = block)),
  'blocks.longest': (v, f) =>
    v.border === longestBorder(f.block) &&
    plainCell(f, v.cell, f.block.length) &&
    isTried(f, v.border),
  'blocks.none': ({ block, cell }, f) =>
    block === f.block && !border(block) && plainCell(f, cell, block.length),
  'rise.rule': ({ table }, f) =>
    [...f.p].every(
      (_, j) =>
        !j || namedCell(f.p, table, j + f.first) <= namedCell(f.p, table, j - 1 + f.first) + 1,
    ),
  'rise.choose': (_, f) => border(upTo(f)) < 2,
  'rise.example': (v, f) =>
    same(
      [v.whole, v.border, v.shorterWhole, v.shorterBorder],
      [upTo(f), longestBorder(upTo(f)), before(f), v.border.slice(0, -1)],
    ) &&
    isBorder(v.shorterBorder, v.shorterWhole) &&
    same(
      [v.value, v.least, v.before],
      [v.border.length + f.add, v.border.length - 1 + f.add, border(before(f)) + f.add],
    ),

  'cost.heading.part': ({ table, reached, m }, f) =>
    NAMED[table][0] === f.plain && reached === f.i + 1 && m === f.p.length,
  'cost.heading.all': ({ table }, f) => NAMED[table][0] === f.plain && f.i === f.p.length - 1,
  'cost.bar.bound': ({ reached }, f) =>
    reached === f.i + 1 && comparisonsFor(upTo(f)) < 2 * reached,
  'cost.linear': ({ m, bound, table }, f) =>
    m === f.p.length &&
    bound === 2 * m &&
    NAMED[table][0] === f.plain &&
    comparisonsFor(f.p) < bound,
  'cost.second-pass': ({ table, count }, f) =>
    NAMED[table][0] === f.id &&
    f.kind === 'strong' &&
    count === f.comparisonsInDryRun - comparisonsFor(f.p),

  'picture.table': ({ table }) => table in NAMED,
  'picture.copy': ({ shift, length, position }, f) =>
    position - f.first === shift + length - 1 &&
    bordersOf(f.p.slice(0, shift + length)).includes(length),
  'picture.copy.none': ({ shift }, f) => shift <= f.p.length && f.braced === 0,
  'picture.brace': ({ length }, f) => length === f.braced,
  'picture.brace.k': ({ length }, f) => length === f.braced && !f.add,
  'picture.twins': ({ twin, cell }, f) =>
    f.p.startsWith(twin) && twin.length === valueIn(cell) - f.add,
};
