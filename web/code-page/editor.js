// <kmp-lab-editor>: CodeMirror, in the app's colours.
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { cppLanguage } from '@codemirror/lang-cpp';
import { javaLanguage } from '@codemirror/lang-java';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { pythonLanguage } from '@codemirror/lang-python';
import {
  HighlightStyle,
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../components/light-element.js';
import { message } from '../messages/message.js';

/** @import { CodeLanguage } from '../check-code/languages.js' */

const GRAMMARS = {
  c: cppLanguage,
  cpp: cppLanguage,
  java: javaLanguage,
  python: pythonLanguage,
  javascript: javascriptLanguage,
};

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: [tags.number, tags.string, tags.character, tags.bool], color: 'var(--suffix)' },
  { tag: tags.typeName, color: 'var(--prefix)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

class Editor extends LightElement {
  static properties = properties('text', 'draft', 'language', 'faultyLine', 'onInput', 'onRun');

  /** @type {EditorView | undefined} */
  #view;
  #changing = new Compartment();

  constructor() {
    super();
    this.text = '';
    this.draft = '';
    /** @type {CodeLanguage} */
    this.language = 'python';
    /** @type {number | null} */
    this.faultyLine = null;
    /** @type {(text: string, before: string) => void} */
    this.onInput = SET_BY_PARENT;
    /** @type {() => void} */
    this.onRun = SET_BY_PARENT;
  }

  /** Each draft has a history of its own, so Undo never brings another's code back. */
  #freshState() {
    const run = () => (this.onRun(), true);
    return EditorState.create({
      doc: this.text,
      extensions: [
        GRAMMARS[this.language],
        indentUnit.of(this.language === 'python' || this.language === 'java' ? '    ' : '  '),
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap, indentWithTab]),
        EditorView.updateListener.of(({ docChanged, state, startState, transactions }) => {
          const isTyped = transactions.some((one) => !one.annotation(Transaction.remote));
          if (docChanged && isTyped) this.onInput(`${state.doc}`, `${startState.doc}`);
        }),
        this.#changing.of([]),
      ],
    });
  }

  /** @param {EditorState} state */
  #labelAndMark({ doc }) {
    const { faultyLine } = this;
    const start = faultyLine && faultyLine <= doc.lines ? [doc.line(faultyLine).from] : [];
    return [
      EditorView.contentAttributes.of({
        'aria-label': this.translator.plain(message('code.ui.editor')),
        // It scrolls, so checkers of accessibility ask that it plainly takes the focus.
        tabindex: '0',
        // The page's note on its keys, which says how to leave.
        'aria-describedby': 'keys',
      }),
      EditorView.decorations.of(
        Decoration.set(start.map((at) => Decoration.line({ class: 'faulty' }).range(at))),
      ),
    ];
  }

  /** @param {Map<string, unknown>} changed */
  updated(changed) {
    const root = /** @type {ShadowRoot} */ (this.getRootNode());
    const view = (this.#view ??= new EditorView({ parent: this, root }));
    if (changed.has('draft')) view.setState(this.#freshState());
    if (view.state.doc.toString() !== this.text) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: this.text },
        annotations: Transaction.remote.of(true),
      });
    }
    view.dispatch({ effects: this.#changing.reconfigure(this.#labelAndMark(view.state)) });
    const { faultyLine } = this;
    if (changed.has('faultyLine') && faultyLine && faultyLine <= view.state.doc.lines) {
      // CodeMirror's own scrolling would move the page too, and away from the report.
      const { top } = view.lineBlockAt(view.state.doc.line(faultyLine).from);
      view.scrollDOM.scrollTop = top - view.scrollDOM.clientHeight / 2;
    }
  }
}

defineElement('kmp-lab-editor', Editor);
