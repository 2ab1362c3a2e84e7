// Reading Chromium's trace of what a page did.

const REFRESHES = 60;
const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'disabled-by-default-devtools.timeline.frame',
];

/** The events during `action`, in order. Their times are in microseconds. */
export async function traced(page, action) {
  await page.tracing.start({ categories: CATEGORIES });
  await action();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  return traceEvents.sort((a, b) => a.ts - b.ts);
}

/**
 * For each event of a type: the main thread's CPU time in milliseconds, from the task that handles
 * it to the end of the frame that shows it. Waiting is left out.
 */
export function workAfter(events, type) {
  const starts = events.filter(
    ({ name, args }) => name === 'EventDispatch' && args.data.type === type,
  );
  const onMain = (wanted) =>
    events.filter(
      ({ name, pid, tid }) => name === wanted && pid === starts[0].pid && tid === starts[0].tid,
    );
  const [tasks, commits] = [onMain('RunTask'), onMain('Commit')];
  const work = (counts) =>
    tasks.reduce((sum, task) => sum + (counts(task) ? (task.tdur ?? 0) / 1000 : 0), 0);
  return starts.map((start) => {
    const painted = commits.find(({ ts }) => ts > start.ts).ts;
    return { toPaint: work(({ ts, dur }) => ts + dur > start.ts && ts < painted) };
  });
}

/**
 * Frames a second that the compositor drew in the `duration` milliseconds after each slide was
 * handed to it. Nothing moves between those times, so no frame is due.
 */
export function rateInMotion(events, duration) {
  // The browser's own bars are pages too, but the last animation is ours.
  const { pid } = events.findLast(({ name }) => name === 'Animation');
  const times = (wanted, isCounted = () => true) =>
    events
      .filter((event) => event.name === wanted && event.pid === pid && isCounted(event))
      .map(({ ts }) => ts / 1000);
  const isSlide = ({ ph, args }) => ph === 'b' && args.data.displayName === 'transform';
  const [commits, frames] = [times('Commit'), times('DrawFrame')];
  const starts = new Set(
    times('Animation', isSlide).map((began) => commits.find((time) => time > began)),
  );
  // How many refreshes of the display each frame stayed up for.
  const stays = [...starts].flatMap((start) =>
    frames.flatMap((time, n) =>
      time > start && time < start + duration && frames[n + 1]
        ? Math.max(1, Math.round(((frames[n + 1] - time) * REFRESHES) / 1000))
        : [],
    ),
  );
  return (REFRESHES * stays.length) / stays.reduce((sum, count) => sum + count, 0);
}
