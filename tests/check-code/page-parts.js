// What code.html checks pasted output with, for one bundle, so that its classes are shared.
export { programFor } from '../../web/check-code/drivers/index.js';
export { examine } from '../../web/check-code/finding.js';
export { elsewhere } from '../../web/code-page/elsewhere.js';
