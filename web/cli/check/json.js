// A finding as the fields of --json.
import { hasPositions } from '../../check-code/task.js';
import { fails } from '../../check-code/verdict/index.js';

/** @import { Finding } from '../../check-code/finding.js' */
/** @import { Cells } from '../../check-code/output.js' */
/** @import { reportOf } from '../../check-code/report/index.js' */
/** @import { SearchPart } from '../../check-code/verdict/types.js' */
/** @import { Translator } from '../../messages/translator.js' */
/** @import { Settings } from '../../state/settings.js' */

/**
 * An answer as a program would hold it: a list, one number, or true or false.
 * @param {Cells | null | undefined} numbers
 * @param {SearchPart} search
 */
function answerData(numbers, { manner }) {
  if (!numbers || !manner) return null;
  if (manner.answer.includes('every') || numbers.length > 1) return numbers;
  const [number = null] = numbers;
  return manner.answer === 'whether' && (number === 0 || number === 1) ? number === 1 : number;
}

/** @param {SearchPart} search */
const searchData = (search) => ({
  verdict: search.verdict,
  function: search.runs.name || null,
  text: search.outcome?.text ?? null,
  pattern: search.outcome?.pattern ?? null,
  expected: answerData(search.expected, search),
  got: answerData(search.got, search),
  slip: search.slip ?? null,
});

/**
 * @param {Finding} finding
 * @param {ReturnType<typeof reportOf>} report whose items stand in the order of the parts
 * @param {Translator} translator
 * @param {(settings: Partial<Settings>) => string} linkTo
 */
export function findingData({ verdict, task, parts, stated }, { items, line }, translator, linkTo) {
  const judged = parts.filter(({ why }) => !why);
  const table = judged.find((part) => part.about === 'table');
  const search = judged.find((part) => part.about === 'search');
  const speed = judged.find((part) => part.about === 'speed');
  const [watch] = (table && items[parts.indexOf(table)].links) ?? [];
  return {
    verdict,
    task: task ?? null,
    from: hasPositions(task) ? (search?.manner?.base ?? stated.from ?? 0) : null,
    table: table?.verdict ?? null,
    convention: table?.convention ?? null,
    tested: table?.tested ?? 0,
    ...(table?.outcome && {
      pattern: table.outcome.pattern,
      expected: table.expected ?? null,
      got: table.got ?? null,
      mistake: table.mistake ?? null,
      link: watch ? linkTo(watch.settings) : null,
    }),
    line,
    search: search ? searchData(search) : null,
    linear: speed ? !fails(speed) : null,
    notChecked: items
      .filter(({ mark }) => mark === 'unchecked')
      .map(({ lead }) => translator.plain(lead)),
  };
}
