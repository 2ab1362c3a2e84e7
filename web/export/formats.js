// Every file that a quiz can become.
import { MOODLE, moodleBank } from './moodle.js';
import { handoutPage, scormPackage } from './packages.js';
import { CANVAS, qtiPackage } from './qti.js';
import { worksheet } from './worksheet.js';

/**
 * The catalogue has each one's name and use, under `format.<id>`.
 * @satisfies {Record<string, { file: string, write: (quiz: import('./quiz.js').Quiz) => string | Uint8Array<ArrayBuffer> }>}
 */
export const FORMATS = {
  html: { file: 'kmp-quiz.html', write: handoutPage },
  scorm: { file: 'kmp-scorm.zip', write: scormPackage },
  moodle: { file: 'kmp-moodle.xml', write: moodleBank },
  qti: { file: 'kmp-qti.zip', write: qtiPackage },
  worksheet: { file: 'kmp-worksheet.html', write: worksheet },
};

/** The formats that the lesson can take too. The catalogue has `format.<id>.lesson`. */
export const LESSON_FORMATS = {
  html: { file: 'kmp-lesson.html', write: handoutPage },
  scorm: { file: 'kmp-lesson-scorm.zip', write: scormPackage },
};

/** The formats that a platform marks. */
export const BANKS = { moodle: MOODLE, qti: CANVAS };

/** @typedef {keyof typeof FORMATS} FormatId */
export const FORMAT_IDS = /** @type {FormatId[]} */ (Object.keys(FORMATS));
