// Messages that claim nothing about a pattern, a text or an answer that the oracle could check:
// names, labels, errors and statements that hold for all input. Before listing a statement here,
// read it against every convention in which it can appear. If it is true in only some, check that.
export const GENERAL = new Set(
  `
  about.border about.keys about.notation about.search
  automaton.caption automaton.run.cost automaton.states automaton.states.caption automaton.unmarked
  bank.answer bank.cannot-mark bank.case bank.cell bank.kind bank.no bank.or bank.pattern-index
  bank.row bank.rule bank.text-index bank.ticks bank.too-long bank.too-many bank.yes bank.yes-no
  blocks.caption
  borders.caption
  case.falls case.grows case.stays
  chapter.borders chapter.code chapter.fallback chapter.grow chapter.linear chapter.search
  chapter.slide chapter.table chapter.uses chapter.waste
  class.bad-count class.checker-failed class.marked class.no-code class.too-many
  code.again code.as-example code.as-printed code.by-value code.call.before code.call.command
  code.call.counted code.call.filled code.call.from-one code.call.function code.call.input
  code.call.main code.call.set code.call.table code.call.unset code.call.zeros code.cannot-run
  code.cell.unset code.crash code.crash.line code.did-not-start code.differs code.does-not-compile
  code.exits code.failures code.gap.function code.gap.main code.gap.program code.gap.speed
  code.input.length code.input.one code.input.pattern code.input.text code.input.text-length
  code.keeps-state code.line-count code.link code.main.cells code.main.crash
  code.main.too-long code.main.unpadded code.name code.needs-files code.no-command
  code.no-function code.no-handover code.no-input code.no-module code.no-notation code.no-pattern
  code.no-search code.no-shape code.no-strings code.no-such-function code.no-table
  code.no-table-here code.no-tool code.no-worker code.not-a-table code.not-asked code.not-built
  code.notation code.notation.guessed code.on-line code.one-file code.others code.output.cut
  code.output.none code.output.stale code.right code.right-in code.row code.row.right code.rule
  code.same-output code.sandbox.ask code.sandbox.none code.sandbox.refused code.search.caller
  code.search.count code.search.ends code.search.ends-as-called code.search.gave code.search.gives
  code.search.long code.search.nearest code.search.no-fit code.search.occurs code.search.pair
  code.search.picture code.search.prints-much code.search.right code.search.right-as
  code.search.throws code.search.two-answers code.search.unread code.search.watch code.search.wrong
  code.slip.falls-back-once code.slip.forgets-overlaps code.slip.gives-end code.slip.moves-on
  code.slip.one-high code.slip.one-low code.slip.starts-over code.slip.stops-short
  code.speed.library code.speed.linear code.speed.slow code.speed.steps code.speed.unclear
  code.speed.uncounted code.starter.search code.starter.write-here code.state-task code.stopped
  code.stops code.table-aside code.tables code.task code.timeout code.timeout.line code.too-deep
  code.too-long code.too-slow code.typescript code.ui.any-notation code.ui.check code.ui.description
  code.ui.earlier code.ui.editor code.ui.from code.ui.function code.ui.how code.ui.keys code.ui.make
  code.ui.notation code.ui.nothing-yet code.ui.other-tab code.ui.private code.ui.program
  code.ui.running code.ui.stale code.ui.starter code.ui.step.again code.ui.step.copy
  code.ui.step.paste code.ui.stop code.ui.task code.ui.task-name code.ui.title code.ui.undo
  code.ui.unsaved code.unknown-language code.unknown-parameter code.unreadable code.use-flag
  code.no-system code.output.damaged code.page-cannot code.runtime.absent code.runtime.failed
  code.runtime.fetching code.runtime.kept code.runtime.remote code.see-line code.ui.left
  code.ui.looks-like code.ui.spoken code.ui.step.command code.ui.switch
  code.verdict code.watch code.which-counts code.which-function code.wrong code.wrong.in-any
  convention.last-index.source convention.last-index.title convention.lps.source
  convention.lps.title convention.next.source convention.next.title convention.nextval.source
  convention.nextval.title convention.pi.source convention.pi.title convention.quoted
  convention.shifted-zero.source convention.shifted-zero.title convention.shifted.source
  convention.shifted.title convention.sp-prime.source convention.sp-prime.title
  convention.strong.source convention.strong.title convention.z.source convention.z.title
  conventions.caption
  cost.bar.comparisons cost.bar.definition cost.bar.second-pass
  course.already-finished course.left-alone course.may-be-replaced course.no-credit
  course.no-session course.not-found course.not-sent course.offline course.reload
  course.retry.finished course.retry.not-recorded course.retry.this-visit course.sent
  course.sent-after-finish course.sent-as-you-answer course.sent-at-the-end course.unreadable
  diagnosis.caption diagnosis.several-rules
  dry-run.first-cell dry-run.last-cell dry-run.one-character
  error.answer-too-long error.automaton-too-large error.cell-empty error.cell-given-twice
  error.cells-unfinished error.character-count error.choose-case error.empty-answer
  error.empty-pattern error.in-column error.in-column-number error.in-line error.in-row
  error.needs-border error.needs-kept-border error.needs-longer-pattern error.needs-match
  error.needs-middle error.needs-mismatch error.needs-room error.needs-text error.no-numbers
  error.no-room error.no-row-for error.no-values error.not-a-choice error.not-whole
  error.number-count error.other error.other-pattern error.out-of-memory error.own-pattern-too-long
  error.own-text-too-long error.pattern-too-long error.pick-one error.row-count error.run-ambiguous
  error.run-does-not-split error.several-readings error.several-rows error.shown-cell-differs
  error.table-count error.table-count-extra error.takes-no-pattern error.text-too-long
  error.too-large error.too-many-rows error.two-rows-for error.type-answer error.wasm-blocked
  error.wasm-off
  example.dna example.english example.long-shift example.overlapping-matches example.period
  example.rotations example.three-borders example.with-pattern example.worst-case
  export.dry-run-title export.latex-needs export.list-has-one-version export.name-encoding
  export.note export.svg-cut export.take-literally export.wrote export.wrote-lab export.wrote-lesson
  feedback.comparisons.caption feedback.whole-table
  file.invalid file.not-a-list file.xlsx.not-text file.xlsx.several-sheets file.xlsx.sheet
  file.xlsx.too-large file.zero-byte
  form.nested form.single
  format.html format.html.download format.html.lesson format.html.use format.moodle
  format.moodle.download format.moodle.use format.qti format.qti.download format.qti.use
  format.scorm format.scorm.download format.scorm.lesson format.scorm.use format.worksheet
  format.worksheet.download format.worksheet.use
  heading.border heading.compared heading.first-pair heading.known heading.last-pair heading.length
  heading.outcome heading.pair heading.prefix heading.same heading.shift heading.suffix heading.test
  heading.then
  hint.alignments.again hint.alignments.start hint.automaton.copy hint.automaton.forward
  hint.borders.both-ends hint.borders.overlap hint.bound.drop hint.chain hint.comparisons.again
  hint.comparisons.count hint.counterexample.read hint.invent.build hint.resume.strong
  hint.slide.first
  joined.caption
  kind.alignments kind.automaton kind.blanks kind.borders kind.bound kind.chain kind.comparisons
  kind.counterexample kind.fill kind.hidden-middle kind.invent kind.joined kind.next kind.resume
  kind.rotations kind.shift kind.slide
  lab.check lab.default-title lab.example.search lab.hand-in lab.linear lab.marking lab.starter
  lab.task lab.which-file
  language.c language.cpp language.java language.javascript language.pseudocode language.python
  learn.borders.caption learn.borders.intro learn.borders.task learn.code.done learn.code.fall
  learn.code.grow learn.code.intro learn.code.keep learn.code.length learn.default-title
  learn.fallback.in-code learn.fallback.in-code.offset learn.fallback.task learn.go-on
  learn.grow.at-most-one learn.grow.intro learn.grow.look learn.grow.none learn.keys.cells
  learn.keys.choices learn.keys.slide learn.keys.type learn.linear.intro learn.needs.borders
  learn.needs.code learn.needs.fallback learn.needs.grow learn.needs.linear learn.needs.search
  learn.needs.slide learn.needs.table learn.needs.uses learn.needs.waste learn.own.too-long
  learn.own.unsuited learn.plain-table learn.right learn.search.caption learn.search.no-cell
  learn.search.yours learn.seen.line learn.slide.caption learn.slide.task learn.table.intro
  learn.ui.again learn.ui.chapter-done learn.ui.chapters learn.ui.check-code learn.ui.choices
  learn.ui.cure learn.ui.example learn.ui.finished learn.ui.left learn.ui.next learn.ui.numbered
  learn.ui.own learn.ui.practise learn.ui.right learn.ui.show-me learn.ui.skip
  learn.ui.skip-to-practice learn.ui.unsaved learn.ui.your-try learn.uses.intro.rotations
  learn.uses.recap learn.uses.task learn.waste.caption learn.waste.choose-different
  learn.waste.choose-equal learn.waste.task
  link.broken link.cut link.unknown-setting
  list.and list.comma list.more list.or list.sentence-gap list.then
  listing.fills listing.from-one listing.one-loop
  method.automaton method.kmp method.naive method.strong
  mistake.add-to-previous.cure mistake.add-to-previous.rule mistake.compare-ahead.cure
  mistake.compare-ahead.rule mistake.fall-once.cure mistake.fall-once.rule mistake.follow-once.cure
  mistake.follow-once.rule mistake.mirror.cure mistake.mirror.rule mistake.no-overlap.cure
  mistake.no-overlap.rule mistake.reset.cure mistake.reset.rule mistake.retry-first.cure
  mistake.retry-first.rule mistake.skip-write.cure mistake.skip-write.rule mistake.step-down.cure
  mistake.step-down.rule mistake.whole-string.cure mistake.whole-string.rule
  mistake.write-then-reset.cure mistake.write-then-reset.rule mistake.wrong-cell.cure
  mistake.wrong-cell.rule
  page.coming page.cut-off page.description page.late page.loading page.needs-script page.too-old
  panel.alignments panel.automaton panel.borders panel.code panel.conventions panel.dry-run
  panel.export.search panel.export.table panel.joined panel.periods panel.progress
  panel.progress.data panel.race panel.rotations panel.skipped
  patterns.above-header patterns.dressed patterns.empty-cell patterns.extra-cells
  patterns.heading-below patterns.line-break patterns.no-heading patterns.none patterns.open-quote
  patterns.outside-fence patterns.several-in-line patterns.texts-ignored patterns.title
  patterns.too-large patterns.too-long patterns.too-many patterns.trimmed patterns.two-columns
  patterns.unknown-kind patterns.unknown-stop
  periods.caption
  picture.prefix-table picture.text
  player.back player.pause player.play player.step
  predict.right predict.wrong
  present.ask present.code present.exit present.full-screen
  prompt.extra-cell
  proof.caption
  quiz.bad-question quiz.bad-versions quiz.default-title quiz.no-kinds quiz.test-title
  quiz.test-too-long quiz.title-too-long
  race.caption race.picture-heading
  read.as-named read.change read.corrected read.guess.stray-number read.if-slot-zero read.numbered
  read.others read.passed-over read.place.column read.place.column-number read.place.index
  read.place.pattern read.place.row read.place.row-number read.way.extra-cell read.way.slot-zero
  read.which
  rise.caption
  rotations.caption rotations.only-same
  row.and row.compared row.copy row.doubled row.falls-to row.faulty row.from row.goes-on-by
  row.joined row.overlap row.pattern row.pattern-and-table row.prefix row.read row.signs row.slide
  row.slides row.state row.suffix row.text row.times row.times-read row.yours
  saved.damaged saved.newer saved.not-json saved.other-format saved.too-large
  saving.blocked saving.full saving.left-alone saving.unreadable
  setting.bad setting.ignored setting.no-such-step setting.wants.flag setting.wants.language
  setting.wants.lines setting.wants.name setting.wants.one-of setting.wants.questions
  setting.wants.some-of setting.wants.text setting.wants.whole
  share.bad-address share.download-file share.download-script share.element share.hosted-at
  share.iframe share.label share.link share.must-host share.option.autoplay share.option.fixesRound
  share.option.lock share.option.loop share.option.panels share.option.tabs share.option.wholeLesson
  share.options share.page-around.canvas share.page-around.moodle share.teach share.text-left-out
  skipped.caption skipped.step-on
  slides.right slides.rule
  slip.fits slip.fits.shift slip.gives-cell.cure slip.go-back.cure slip.numbering.cure
  slip.one-off.cure slip.other-table.cure slip.restart.cure slip.skip.cure
  spoken.blank spoken.capital spoken.cell spoken.current spoken.different spoken.dropped
  spoken.equal spoken.extra-cell spoken.falls-to spoken.goes-on spoken.hidden spoken.in-both
  spoken.in-match spoken.in-prefix spoken.in-suffix spoken.in-window spoken.known spoken.line
  spoken.lined-up spoken.looked-up spoken.match spoken.next-string spoken.right spoken.row
  spoken.separator spoken.sign spoken.starts-block spoken.the-answer spoken.to-be-compared
  spoken.wrong
  stop.end stop.first stop.last-window
  table-format.csv table-format.md table-format.tex table-format.txt
  teach.answer.canvas teach.answer.lab teach.answer.lesson teach.answer.moodle teach.answer.paper
  teach.answer.platform teach.answer.practice teach.answer.test teach.answer.web teach.ask teach.box
  teach.caution.canvas teach.caution.cheating teach.caution.lesson-on-paper teach.caution.no-marks
  teach.change teach.choices teach.colleague teach.colleague.link teach.colleague.long
  teach.colleague.private teach.description teach.download-app teach.encoding teach.encoding.ask
  teach.encoding.name teach.every-format teach.field.count teach.field.seed teach.field.text
  teach.field.title teach.generate teach.give teach.heading teach.iframe teach.key teach.key.answers
  teach.kinds teach.lab.command teach.lab.export teach.lab.gradescope teach.lab.gradescope.how
  teach.lab.handout teach.lab.link teach.lab.must-host teach.lab.step.1 teach.lab.step.2
  teach.lab.step.3 teach.lab.task teach.lesson.part teach.lesson.whole teach.level teach.levels
  teach.link-or-iframe teach.list-limits teach.list-not-kept teach.literal teach.long-link
  teach.needs-address teach.no-preview teach.not-in-banks teach.notation teach.open-file
  teach.patterns teach.patterns-read teach.preview teach.same-seed teach.source
  teach.steps.canvas-bank.1 teach.steps.canvas-bank.2 teach.steps.canvas-bank.3
  teach.steps.canvas-frame.1 teach.steps.canvas-frame.2 teach.steps.canvas-frame.3
  teach.steps.canvas-scorm.1 teach.steps.canvas-scorm.2 teach.steps.canvas-scorm.3
  teach.steps.file.1 teach.steps.file.2 teach.steps.file.3 teach.steps.frame.1 teach.steps.frame.2
  teach.steps.frame.3 teach.steps.host teach.steps.moodle-bank.1 teach.steps.moodle-bank.2
  teach.steps.moodle-bank.3 teach.steps.moodle-scorm.1 teach.steps.moodle-scorm.2
  teach.steps.moodle-scorm.3 teach.steps.print.1 teach.steps.print.2 teach.steps.print.3
  teach.steps.scorm-test.1 teach.steps.scorm-test.2 teach.steps.scorm-test.3 teach.steps.scorm.1
  teach.steps.scorm.2 teach.steps.scorm.3 teach.summary teach.summary.listed teach.title
  teach.topic.and teach.topic.puzzles teach.topic.search teach.topic.table teach.topic.uses
  teach.type-instead teach.use-likely teach.use-mine teach.using-file teach.version
  teach.version.next teach.version.previous teach.versions teach.versions.alike
  teach.versions.by-learner teach.where teach.writing teach.your-table
  test.all test.another test.explanations test.finish test.hand-in test.keys test.left test.mock
  test.notation-kept test.ready test.resume test.rules test.score-stays test.status
  test.verdict.empty test.verdict.unfinished
  topic.puzzles topic.puzzles.about topic.search topic.search.about topic.table topic.table.about
  topic.uses topic.uses.about
  trail.as-list trail.caption trail.key trail.legend.compared trail.legend.failed trail.legend.known
  trail.none trail.outcome.match trail.outcome.mismatch trail.outcome.unfinished trail.some
  trail.title
  tries.empty tries.why
  ui.animation ui.answer ui.app-name ui.ask-first ui.back-to-check ui.back-to-lesson
  ui.back-to-practice ui.cancel ui.cell ui.check ui.check-table ui.check.code ui.check.intro
  ui.choose-column ui.clear ui.column.earlier ui.column.later ui.copied ui.copy ui.copy-blocked
  ui.copy-cut ui.copy-named ui.counts ui.counts.found ui.counts.matches ui.download ui.download-png
  ui.download-svg ui.dry-run.some ui.edit ui.examples ui.explore.empty ui.feedback
  ui.first-comparison ui.format ui.gif.blocked ui.gif.column ui.gif.limit ui.gif.progress ui.gif.run
  ui.gif.too-long ui.hidden-until-answer ui.hint ui.keys.cases ui.keys.cells ui.keys.choices
  ui.keys.go-on ui.keys.line ui.keys.step ui.kind-and-level ui.language ui.leave-round ui.level
  ui.level.1 ui.level.2 ui.level.3 ui.level.adapts ui.level.rises ui.loop-shape ui.method
  ui.minus-one ui.missed ui.more ui.more-controls ui.more.mistake ui.next-match ui.next-question
  ui.no-pattern ui.not-marked ui.notation ui.notation.afresh ui.notation.called
  ui.notation.common-names ui.notation.kept ui.notation.name ui.notation.others ui.notation.pmt
  ui.notation.short ui.notation.to-name ui.notation.which ui.number ui.open-app ui.pattern
  ui.pattern-index ui.place-here ui.plot ui.position ui.position.finished ui.position.step
  ui.practice.choose ui.practice.intro ui.practice.kinds ui.practice.resume ui.practice.start
  ui.present ui.previous-match ui.previous-question ui.print ui.progress.bad-file
  ui.progress.download-unreadable ui.progress.erase ui.progress.erases ui.progress.export
  ui.progress.here-only ui.progress.import ui.progress.imported ui.progress.keep
  ui.progress.keeps-unreadable ui.progress.reset ui.progress.rule ui.progress.set-aside
  ui.progress.unchanged ui.progress.undo ui.progress.undone ui.progress.was-reset ui.question
  ui.question.spoken ui.replay-column ui.run-automaton ui.search.no-pattern ui.search.no-text
  ui.search.reading ui.search.truncated ui.see-summary ui.share ui.shifts ui.show-answer
  ui.skill.mastered ui.skill.streak ui.speed ui.stop ui.summary.again ui.summary.another
  ui.summary.mistake ui.summary.result ui.summary.score ui.summary.spoken ui.summary.to-topics
  ui.switch-language ui.switch-to ui.table.empty ui.text ui.text-index ui.the-code ui.the-dry-run
  ui.the-table ui.the-trace ui.topic.practise ui.topic.practise-named ui.topic.skills ui.try
  ui.use-likely ui.views ui.watch.column ui.watch.search ui.watch.table ui.why.label
  ui.your-prediction ui.your-table ui.your-table.like
  verdict.shown
  view.check view.explore view.learn view.practice view.search view.table
  welcome.learn welcome.purpose welcome.revise welcome.title
  why.about why.blocks why.cases why.cost why.definition why.heading why.rise why.tries
  worksheet.border worksheet.key worksheet.key.automaton worksheet.key.case
  worksheet.key.counterexample worksheet.key.invent worksheet.key.none worksheet.key.plain
  worksheet.key.resume worksheet.key.version worksheet.key.z worksheet.name worksheet.title.version
  z.no-borders z.write.first
  `
    .trim()
    .split(/\s+/),
);
