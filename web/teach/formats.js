// Every file that a quiz can become.
import { moodleBank } from './moodle.js';
import { quizPage, scormPackage } from './packages.js';
import { qtiPackage } from './qti.js';
import { worksheet } from './worksheet.js';

/**
 * @typedef {object} Format
 * @property {string} name
 * @property {string} file
 * @property {string} use
 * @property {(quiz: import('./quiz.js').Quiz) => string | Uint8Array<ArrayBuffer>} write
 */

/** @type {Record<string, Format>} */
export const FORMATS = {
  html: {
    name: 'HTML file',
    file: 'kmp-quiz.html',
    use: 'The whole quiz in one file. Upload it anywhere, or send it to students.',
    write: quizPage,
  },
  scorm: {
    name: 'SCORM package',
    file: 'kmp-scorm.zip',
    use: 'Sends a practice score to the gradebook, and resumes. Add it as a SCORM 1.2 activity.',
    write: scormPackage,
  },
  moodle: {
    name: 'Moodle question bank',
    file: 'kmp-moodle.xml',
    use: 'Marked by Moodle, with feedback for known mistakes. Import it as Moodle XML.',
    write: moodleBank,
  },
  qti: {
    name: 'Canvas quiz',
    file: 'kmp-qti.zip',
    use: 'Marked by Canvas Classic Quizzes. Import it as a QTI .zip file.',
    write: qtiPackage,
  },
  worksheet: {
    name: 'Worksheet',
    file: 'kmp-worksheet.html',
    use: 'Open it and print. Each version starts a page, and the answer key comes last.',
    write: worksheet,
  },
};
