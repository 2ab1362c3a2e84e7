// The styles of <kmp-lab>, and of what its views share. Each view adds its own when it is first opened.
import { unsafeCSS } from 'lit';
import { componentStyles } from '../components/styles.js';
import inputs from '../views/shared/inputs.css';
import picker from '../views/shared/notation-picker.css';
import panels from '../views/shared/panels.css';
import present from '../views/shared/present/present.css';
import stage from '../views/shared/stage.css';
import header from './header/header.css';

export const appStyles = [
  ...componentStyles,
  ...[header, picker, inputs, stage, panels, present].map(unsafeCSS),
];
