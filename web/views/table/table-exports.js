// The dry run, or the table and its pictures, as files for notes and slides.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { blocksView } from '../../components/blocks.js';
import { t } from '../../components/text.js';
import { dryRunGrid, tableGrid } from '../../export/table-grids.js';
import { piece } from '../../pictures/pieces.js';
import { dryRun, dryRunHeadings } from '../../pictures/table/dry-run.js';
import { tableFrame } from '../../pictures/table/frame.js';
import { message } from '../../messages/message.js';
import { printGrids } from '../../platform/print.js';
import '../shared/frame-download.js';
import { gridBox } from '../shared/grid-box.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Translator } from '../../messages/translator.js' */
/** @import { Scene } from '../../state/animation.js' */

/** Steps of the dry run that are on screen at once. */
const PAGE = 200;
const LONGEST_IN_TITLE = 60;

/** @typedef {(worked: WorkedTable, scene: Scene, translator: Translator, canPrint: boolean) => unknown} Exported */

/** @type {(worked: WorkedTable, translator: Translator) => void} */
function printDryRun(worked, translator) {
  const whole = piece(worked.p, 0, worked.p.length, '', LONGEST_IN_TITLE);
  const title = message('export.dry-run-title', { table: worked.convention.name, whole });
  printGrids(translator.plain(title), [
    tableGrid(worked, translator),
    dryRunGrid(worked, translator),
  ]);
}

/** @type {Exported} */
export function dryRunView(worked, { position, length }, translator, canPrint) {
  const from = Math.floor(Math.min(position, length - 1) / PAGE) * PAGE;
  const end = Math.min(length, from + PAGE);
  const rows = dryRun(worked, from, end).map(({ step, cells }, n, all) => ({
    cells,
    marked: step <= position && position < (all[n + 1]?.step ?? end),
  }));
  return [
    blocksView([{ headings: dryRunHeadings(worked), rows }]),
    length > PAGE ? html`<p class="note">${t('ui.dry-run.some')}</p>` : nothing,
    guard([worked, translator], () =>
      gridBox({
        label: message('ui.the-dry-run'),
        file: 'kmp-dry-run',
        grid: dryRunGrid(worked, translator),
        print: canPrint ? () => printDryRun(worked, translator) : undefined,
      }),
    ),
  ];
}

/** @type {Exported} */
export function filesView(worked, scene, translator) {
  const { position } = scene;
  const table = guard([worked, translator], () =>
    gridBox({
      label: message('ui.the-table'),
      file: 'kmp-table',
      grid: tableGrid(worked, translator),
    }),
  );
  return html`
    ${table}
    <kmp-lab-frame-download
      class="flow tight"
      .scene=${scene}
      .frameAt=${(/** @type {number} */ n) => tableFrame(worked, n)}
      .column=${worked.stepsFor(worked.columnAt(position) + 1, worked.isSecondPass(position))}
    ></kmp-lab-frame-download>
  `;
}
