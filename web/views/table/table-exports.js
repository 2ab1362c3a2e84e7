// <kmp-lab-table-exports>: the dry run, or the table and its pictures, as files for notes and slides.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { blocksView } from '../../components/blocks.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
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
/** @import { Message } from '../../messages/message.js' */
/** @import { Scene } from '../../state/animation.js' */

/** Steps of the dry run that are on screen at once. */
const PAGE = 200;
const LONGEST_IN_TITLE = 60;

class TableExports extends LightElement {
  static properties = properties('shows', 'worked', 'scene', 'canPrint');

  constructor() {
    super();
    /** @type {'dry-run' | 'export'} */
    this.shows = 'export';
    /** @type {WorkedTable} */
    this.worked = SET_BY_PARENT;
    /** @type {Scene} */
    this.scene = SET_BY_PARENT;
    this.canPrint = false;
  }

  /**
   * @param {Message} label
   * @param {string} file
   * @param {typeof tableGrid} gridOf
   * @param {() => void} [print]
   */
  #textBox(label, file, gridOf, print) {
    const { worked, translator } = this;
    return guard([worked, translator], () =>
      gridBox({ label, file, grid: gridOf(worked, translator), print }),
    );
  }

  #print = () => {
    const { worked, translator } = this;
    const whole = piece(worked.p, 0, worked.p.length, '', LONGEST_IN_TITLE);
    const title = translator.plain(
      message('export.dry-run-title', { table: worked.convention.name, whole }),
    );
    printGrids(title, [tableGrid(worked, translator), dryRunGrid(worked, translator)]);
  };

  /** @param {Scene} scene */
  #dryRun({ position, length }) {
    const { worked } = this;
    const from = Math.floor(Math.min(position, length - 1) / PAGE) * PAGE;
    const end = Math.min(length, from + PAGE);
    const rows = dryRun(worked, from, end).map(({ step, cells }, n, all) => ({
      cells,
      marked: step <= position && position < (all[n + 1]?.step ?? end),
    }));
    return [
      blocksView([{ headings: dryRunHeadings(worked), rows }]),
      length > PAGE ? html`<p class="note">${t('ui.dry-run.some')}</p>` : nothing,
      this.#textBox(
        message('ui.the-dry-run'),
        'kmp-dry-run',
        dryRunGrid,
        this.canPrint ? this.#print : undefined,
      ),
    ];
  }

  /** @param {Scene} scene */
  #files(scene) {
    const { worked } = this;
    const { position } = scene;
    return html`
      ${this.#textBox(message('ui.the-table'), 'kmp-table', tableGrid)}
      <kmp-lab-frame-download
        class="flow tight"
        .scene=${scene}
        .frameAt=${(/** @type {number} */ n) => tableFrame(worked, n)}
        .column=${worked.stepsFor(worked.columnAt(position) + 1, worked.isSecondPass(position))}
      ></kmp-lab-frame-download>
    `;
  }

  render() {
    return this.shows === 'dry-run' ? this.#dryRun(this.scene) : this.#files(this.scene);
  }
}

defineElement('kmp-lab-table-exports', TableExports);
