import { nothing } from 'lit';
import { until } from 'lit/directives/until.js';
import { isBeside } from '../platform/neighbours.js';

/**
 * Links to another of the product's pages, shown only once that page is known to be there.
 * @param {import('../platform/neighbours.js').PageName} name
 * @param {unknown} links
 * @param {unknown} [otherwise]
 */
export function ifBeside(name, links, otherwise = nothing) {
  const choose = (/** @type {boolean} */ isThere) => (isThere ? links : otherwise);
  const answer = isBeside(name);
  return typeof answer === 'boolean' ? choose(answer) : until(answer.then(choose), otherwise);
}
