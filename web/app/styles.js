// The styles of <kmp-lab>. Its views draw into one shadow root, so they share one list.
import { unsafeCSS } from 'lit';
import { componentStyles } from '../components/styles.js';
import check from '../views/check/check.css';
import header from './header/header.css';
import learn from '../views/learn/learn.css';
import practice from '../views/practice/practice.css';
import present from '../views/shared/present/present.css';
import search from '../views/search/search.css';
import inputs from '../views/shared/inputs.css';
import picker from '../views/shared/notation-picker.css';
import panels from '../views/shared/panels.css';
import stage from '../views/shared/stage.css';
import table from '../views/table/table.css';

export const viewStyles = [
  ...componentStyles,
  ...[header, picker, inputs, stage, panels, table, search, practice, check, learn, present].map(
    unsafeCSS,
  ),
];
