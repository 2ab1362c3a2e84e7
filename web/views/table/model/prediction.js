// "Ask me first" in the table. The right choice is read from the next step.
import { message, paragraph } from '../../../messages/message.js';
import { cellName } from '../../../pictures/conventions.js';
import { distinctBetween } from '../../../pictures/numbers.js';
import { letter } from '../../../pictures/pieces.js';
import { stepAt } from '../../../pictures/steps.js';
import { zPrediction } from '../../../pictures/table/z.js';

/** @import { Prediction } from '../../../pictures/types.js' */
/** @import { WorkedTable } from '../../../pictures/table/worked.js' */

/**
 * @param {WorkedTable} worked
 * @param {number} n a comparison
 * @returns {Prediction}
 */
export function tablePrediction(worked, n) {
  if (worked.isZ) return zPrediction(worked, n);
  const { p, convention, plain, trace, firstPass, border } = worked;
  const { kind, i, k } = stepAt(trace, n);
  const [newest, next] = [letter(p, i), letter(p, k)];
  if (n >= firstPass) {
    return {
      prompt: paragraph(
        message('predict.strong', { newest, next, target: cellName(convention, i) }),
      ),
      choices: [
        message('predict.keep', { value: k + plain.valueOffset }),
        k || plain.cellOffset
          ? message('predict.copy', { source: cellName(convention, k) })
          : message('predict.write-zero'),
      ],
      right: kind === 'match' ? 1 : 0,
    };
  }
  // The wrong choices are where the common mistakes lead.
  const lengths = k ? distinctBetween([0, border(k), k - 1, border(k + 1)], 0, k - 1) : [0];
  const falls = lengths.map((length) =>
    k ? message('predict.fall', { length }) : message('predict.stay-zero'),
  );
  return {
    prompt: paragraph(message('predict.table', { length: k, newest, next })),
    choices: [message('predict.grow', { length: k + 1 }), ...falls],
    right: kind === 'match' ? 0 : 1 + lengths.indexOf(stepAt(trace, n + 1).k),
  };
}
