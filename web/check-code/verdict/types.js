// What the verdict is made from, and what it is made of.

/** @import { Manner, SearchSlip } from '../../engine/judge.js' */
/** @import { ConventionId, Mistake } from '../../engine/names.js' */
/** @import { Message } from '../../messages/message.js' */
/** @import { Entry } from '../jobs.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { TaskId } from '../task.js' */
/** @import { Unchecked } from '../unchecked.js' */

/** @typedef {'right' | 'wrong' | 'crash' | 'timeout' | 'slow' | 'unchecked'} Verdict */

/**
 * What one function, or the whole program, did with the strings that it was given.
 * @typedef {object} Runs
 * @property {string} name empty for the top level of a script
 * @property {Outcome[]} short smallest first
 * @property {Outcome[]} long with their steps counted
 * @property {Outcome[]} again calls in a row, with no global put back between them
 * @property {Entry} [entry] how it was called
 * @property {Unchecked} [refusal] why it could not be run at all
 * @property {Message} [doubt] why a failure may come from how it was called
 * @property {Message} [cutShort] why not every short case was tried
 * @property {boolean} [isProgram]
 * @property {boolean} [isDemo] it is a program with strings of its own
 * @property {number} [fixedSize] the smallest number in the code that could be an array's size
 * @property {{ name: string, line: number, isSearch: boolean }} [uncounted] a call that hides steps
 */

/**
 * @typedef {object} SearchTraits
 * @property {string[]} [uses] the functions that it may run
 * @property {boolean} [isHelper] another function gives it its strings, perhaps for another purpose
 * @property {boolean} [prints] it has a statement that prints
 * @property {number[]} [throwsOn] the lines on which it throws an error on purpose
 * @property {boolean} [mustReturn] in its language, to return nothing is to return rubbish
 */

/**
 * @typedef {object} TableTraits
 * @property {'table' | 'last'} [gives] what the function is known to give. Otherwise that is a guess
 * @property {boolean} [fillsTable] so that to give none is a fault
 * @property {boolean} [searches] what it prints need not be the table
 * @property {string} [variable] the table's name in the code
 * @property {boolean} [isPadded] its string starts at index 1
 * @property {boolean} [writesFromOne]
 * @property {boolean} [isPlainCall] it is simply given a pattern, and returns its table
 */

/** @typedef {Runs & SearchTraits} SearchRuns */
/** @typedef {Runs & TableTraits} TableRuns */

/**
 * @typedef {object} Evidence
 * @property {TableRuns} [table] of the function that builds it and gives it to its caller
 * @property {TableRuns[]} shown of other code that may return or print the table
 * @property {TableRuns} [inside] the table where it is complete, as a debugger would show it
 * @property {SearchRuns[]} searches the program first, and then the likeliest function
 * @property {Runs} [main] one run of a main that has strings of its own
 * @property {number} [unpaddedOn] a line that passes a string from index 0 to code that reads it from 1
 * @property {{ name: string, line: number, isTable: boolean }[]} others what was not run
 */

/**
 * @typedef {object} CommonPart
 * @property {Verdict} verdict
 * @property {boolean} [isRemark] it does not count towards the whole
 * @property {Unchecked} [why] it is not checked
 * @property {Outcome} [outcome] the smallest case that fails
 * @property {boolean} [isAgain] that case fails only after an earlier call
 */

/**
 * @typedef {object} TableParts
 * @property {'table'} about
 * @property {TableRuns} runs
 * @property {'returned' | 'stored' | 'last' | 'printed' | 'inside'} [source]
 * @property {ConventionId} [convention]
 * @property {'asked' | 'named' | 'guessed'} [chosenBy] how that convention was chosen
 * @property {ConventionId} [rightIn] another convention
 * @property {number} [tested]
 * @property {number} [failures]
 * @property {number[]} [expected]
 * @property {Cells} [got]
 * @property {number | null} [firstWrong]
 * @property {Mistake} [mistake]
 * @property {number} [spare] how many cells beyond m a right table fills or passes over
 * @property {boolean} [isConstant] a program prints the same for every pattern
 */

/**
 * @typedef {object} SearchParts
 * @property {'search'} about
 * @property {SearchRuns} runs
 * @property {TaskId} [task] that was stated, or that it fits
 * @property {Manner} [manner] of answering, in that task or in the nearest
 * @property {Manner} [rightAs] that of another task, which it fits exactly
 * @property {'returned' | 'stored' | 'printed'} [source]
 * @property {number} [tested]
 * @property {number[] | null} [expected]
 * @property {Cells} [got]
 * @property {SearchSlip} [slip]
 * @property {Outcome[]} [tables] what it prints for each pattern, whatever the text
 */

/** @typedef {CommonPart & TableParts} TablePart */
/** @typedef {CommonPart & SearchParts} SearchPart */
/** @typedef {CommonPart & { about: 'speed', of: 'table' | 'search', sizes?: number[], steps?: number[] }} SpeedPart */
/** @typedef {CommonPart & { about: 'main', runs?: Runs, unpaddedOn?: number }} MainPart */
/** @typedef {CommonPart & { about: 'other', why: Unchecked }} OtherPart */
/** @typedef {TablePart | SearchPart | SpeedPart | MainPart | OtherPart} Part */

export {};
