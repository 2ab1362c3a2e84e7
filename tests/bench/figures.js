// Statistics, and printing a figure beside its target.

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

export function report(name, value, unit, { atMost = Infinity, atLeast = -Infinity } = {}) {
  const target =
    atMost < Infinity ? `at most ${atMost}` : atLeast > -Infinity ? `at least ${atLeast}` : '';
  const missed = !(value <= atMost && value >= atLeast);
  const shown = Number.isInteger(value) ? `${value}` : value.toFixed(Math.abs(value) < 10 ? 2 : 1);
  console.log(
    `  ${name.padEnd(58)}${shown.padStart(9)} ${unit.padEnd(7)}${target}${missed ? '  MISSED' : ''}`,
  );
  if (missed) process.exitCode = 1;
}

export function randomText(pieces, length, seed = 1) {
  const next = () =>
    pieces[Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * pieces.length)];
  return Array.from({ length }, next).join('');
}
