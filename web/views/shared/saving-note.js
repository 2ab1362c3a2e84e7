import { html } from 'lit';
import { localized } from '../../components/text.js';
import { announced } from './announced.js';

/**
 * Where the student's progress goes, or why it does not.
 * @param {import('../../messages/message.js').Paragraph} sentences
 */
export const savingNote = (sentences) =>
  html`<p class="note saving">${localized(sentences)}</p>
    ${announced([JSON.stringify(sentences)], () => sentences)}`;
