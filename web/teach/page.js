// The entry of dist/teach.html.
import { Builder } from './builder.js';

customElements.define('kmp-lab-builder', Builder);
