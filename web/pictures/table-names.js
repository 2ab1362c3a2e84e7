// From what a course calls its table to the conventions that it may mean.
import { CONVENTIONS } from '../engine/names.js';

/** @import { ConventionId } from '../engine/names.js' */

/**
 * A table's numbers and what it is called, which are always chosen together.
 * @typedef {{ convention: ConventionId, name: string | null }} Notation
 */

/** @type {[name: RegExp, meanings: ConventionId[]][]} The likeliest first. */
const MEANINGS = [
  [/^next[ _-]?val/i, ['nextval', 'strong']],
  [
    /^(next|nxt|ne)\b/i,
    ['next', 'shifted', 'lps', 'last-index', 'shifted-zero', 'pi', 'strong', 'nextval'],
  ],
  [/^(fail|f$)|失配|失败/i, ['lps', 'last-index', 'shifted', 'pi', 'shifted-zero', 'next']],
  [/^(pmt?$|partial)|部分匹配/i, ['lps', 'pi', 'strong', 'shifted']],
  [/^(π|pi$|prefix)|前缀/i, ['pi', 'lps']],
  [/^lps$/i, ['lps', 'pi']],
  [/^(border|b$)/i, ['shifted-zero', 'shifted', 'lps', 'pi']],
];

/** Names that several books share, to offer before one is typed. */
export const COMMON_NAMES = ['next', 'nextval', 'fail', 'PMT'];

/**
 * The notations to offer for a name. It goes on those that books call so, or on all if no book is
 * known to use it. The others keep their own names.
 * @param {string | null} name
 * @param {Notation} current is offered as it stands, since a link may pair any name with any numbers
 * @returns {{ called: Notation[], others: Notation[] }}
 */
export function notationsFor(name, current) {
  const meanings = MEANINGS.find(([shape]) => shape.test(name?.normalize('NFKC') ?? ''))?.[1];
  const ids = new Set(meanings ?? CONVENTIONS);
  if (name === current.name) ids.add(current.convention);
  return {
    called: [...ids].map((convention) => ({ convention, name })),
    others: CONVENTIONS.filter((id) => !ids.has(id)).map((convention) => ({
      convention,
      name: null,
    })),
  };
}
