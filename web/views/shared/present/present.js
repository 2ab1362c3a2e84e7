// The layout for a projector. It takes the place of a view that has an animation.
import { html, nothing } from 'lit';
import { t } from '../../../components/text.js';
import { isPlaying } from '../stage.js';
import './present-stage.js';

/** @import { Message } from '../../../messages/message.js' */
/** @import { Scene } from '../../../state/animation.js' */
/** @import { State } from '../../../state/state.js' */
/** @import { Code } from './present-stage.js' */

/**
 * @param {State} state
 * @param {(scene: Scene) => Code | undefined} codeAt
 * @param {Message[]} whyEmpty if there is no scene
 */
export function presentView(state, codeAt, whyEmpty) {
  const {
    settings,
    animation,
    scene,
    showsCode = Boolean(settings.open?.includes('code')),
  } = state;
  const title = state.page ? html`<h1 class="visually-hidden">${t('ui.app-name')}</h1>` : nothing;
  return html`${title}<kmp-lab-present
      .scene=${scene.value}
      .code=${showsCode && scene.value ? codeAt(scene.value) : undefined}
      .problem=${animation.error ?? whyEmpty}
      .pattern=${settings.pattern}
      .playing=${isPlaying(state)}
      .speed=${settings.speed}
      .asks=${settings.ask}
      .locked=${settings.lock}
      .showsCode=${showsCode}
    ></kmp-lab-present>`;
}
