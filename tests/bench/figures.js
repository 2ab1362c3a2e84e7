// Statistics, and printing figures.
import { cpus } from 'node:os';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A new window keeps the browser busy for a while, which is no part of what is measured. */
export async function machineIsQuiet() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 10 && busy() - before > 50; tries++) {
    before = busy();
    await sleep(300);
  }
}

export const percentile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.floor(share * (samples.length - 1))];
export const median = (samples) => percentile(samples, 0.5);

export function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The median time of each action. They take turns, so that a busy machine slows them all alike. */
export function sideBySide(actions, rounds = 31) {
  const samples = actions.map(() => []);
  for (let round = -10; round < rounds; round++) {
    actions.forEach((action, n) => {
      const time = timed(action);
      if (round >= 0) samples[n].push(time);
    });
  }
  return samples.map(median);
}

export const heading = (title) => console.log(`\n${title}`);

const shown = (value) =>
  Number.isInteger(value) ? `${value}` : value.toFixed(Math.abs(value) < 10 ? 2 : 1);

export function report(name, value, unit) {
  console.log(`  ${name.padEnd(58)}${shown(value).padStart(9)} ${unit}`);
}

/** Today's figure, and its ratio to each release's. Samples count by their median. */
export function reportRatios(name, samples, unit = 'ms') {
  const [[, today], ...releases] = Object.entries(samples).map(([build, some]) => [
    build,
    median([some].flat()),
  ]);
  const ratios = releases.map(
    ([build, then]) => `${shown(today / then)} of ${build} (${shown(then)})`,
  );
  report(name, today, `${unit}: ${ratios.join(', ')}`);
}

export function randomText(pieces, length, seed = 1) {
  const next = () =>
    pieces[Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * pieces.length)];
  return Array.from({ length }, next).join('');
}
