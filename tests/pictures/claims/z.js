// What the steps of the Z algorithm claim.
import { agreement } from '../../support/oracle.js';
import { same, valueIn } from './helpers.js';

const agrees = (f, i, k) => k <= agreement(f.p, i);
/** How far right the copies that start before a position reach. */
const reach = (f, before) =>
  Math.max(
    0,
    ...[...f.p.slice(0, before)].map((_, i) =>
      i && agreement(f.p, i) ? i + agreement(f.p, i) : 0,
    ),
  );
const isPair = ({ position, there, k, atStart }, f) =>
  same([position, there, atStart], [f.i + k, f.p[position], f.p[k]]) && agrees(f, f.i, k);

export const Z_CLAIMS = {
  'z.reuse': ({ i, window, twin, cell, left, k }, f) =>
    f.p.startsWith(window) &&
    f.p.startsWith(window, i - twin) &&
    left === window.length - twin &&
    left > 0 &&
    cell.includes(`[${twin}]`) &&
    k === Math.min(valueIn(cell), left) &&
    agrees(f, i, k),
  'z.window': ({ window, l, r }, f) =>
    window === f.p.slice(l, r) && r - l === agreement(f.p, l) && r > reach(f, l),
  'z.write': ({ i, k, ends }, f) => k === agreement(f.p, i) && ends === (i + k === f.p.length),
  'z.match': (v, f) => isPair(v, f) && v.there === v.atStart && v.count === v.k + 1 && v.i === f.i,
  'z.mismatch': (v, f) => isPair(v, f) && v.there !== v.atStart,
  'z.brace': ({ l, r }, f) => l > 0 && r - l === agreement(f.p, l),
  'z.brace.none': (_, f) => reach(f, f.i ?? f.p.length) === 0,
  'z.copy': ({ i, k }, f) => agrees(f, i, k),
  'z.predict': (v, f) => isPair({ ...v, position: v.i + v.k }, f),
  'z.predict.grow': ({ count }, f) => count === f.k + 1 && agrees(f, f.i, count),
  'z.predict.write': ({ k }, f) => k === agreement(f.p, f.i),
  'z.cost.bound': ({ m }, f) => m === f.p.length,
  'z.cost': ({ bound }, f) => bound === 2 * f.p.length && f.comparisonsInAll < bound,
};
