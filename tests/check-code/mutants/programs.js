// Right KMP programs, in three shapes for each language. Each has:
//   marked     the source, behind a margin that margin.js reads
//   task       what the search gives, with positions from 0
//   call       a statement that searches `text` for `pattern` and prints the answer
//   reads      for a whole program, what it reads, in order
import { C } from './programs/c.js';
import { CPP } from './programs/cpp.js';
import { JAVA } from './programs/java.js';
import { JAVASCRIPT } from './programs/javascript.js';
import { PYTHON } from './programs/python.js';
import { linesOf } from './margin.js';

const BY_LANGUAGE = { c: C, cpp: CPP, java: JAVA, python: PYTHON, javascript: JAVASCRIPT };

export const PROGRAMS = Object.entries(BY_LANGUAGE).flatMap(([language, shapes]) =>
  Object.entries(shapes).map(([shape, { marked, ...facts }]) => ({
    name: `${language}-${shape}`,
    language,
    lines: linesOf(marked),
    ...facts,
  })),
);
