// The entry of dist/kmp-lab.js. Loading it twice is harmless.
import { Lab } from './lab.js';
import { Strip } from './strip.js';

if (!customElements.get('kmp-lab')) {
  customElements.define('kmp-lab-strip', Strip);
  customElements.define('kmp-lab', Lab);
}
