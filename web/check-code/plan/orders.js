// Which of a search's two strings is the text.
import { message } from '../../messages/message.js';
import { isOwnName } from '../outline/tokens.js';
import { Unchecked } from '../unchecked.js';
import { namedIn } from './reach.js';
import { usageOf } from './usage.js';

/** @import { Outline } from '../outline/types.js' */
/** @import { Call } from './calls.js' */
/** @import { Role, Slot } from './roles.js' */

const TEXT_NAME = /te?xt|haystack|source|^(?:src|main|body|document)/i;
const PATTERN_NAME = /^p$|pat|needle|sub|word|key|query|^mode/i;

/**
 * The call with one string made the text, for each order of the strings and of their lengths that
 * the names leave open. The likeliest comes first.
 * @param {Outline} outline
 * @param {Call} call
 * @returns {Call[]}
 */
export function ordersOf(outline, call) {
  const { routine, construction, parameters, variables } = call;
  const slots = [
    ...(call.isCalledByConstructor ? [] : (construction?.parameters ?? [])),
    ...parameters,
    ...variables,
  ];
  const namesOf = (/** @type {Role} */ role, from = slots) => [
    ...new Set(from.filter((slot) => slot.role === role).map(({ name }) => name)),
  ];
  const strings =
    namesOf('pattern', parameters).length === 2
      ? namesOf('pattern', parameters)
      : namesOf('pattern');
  const lengths = namesOf('length');
  if (strings.length !== 2 || lengths.length > 2)
    throw new Unchecked(message('code.no-strings', { name: routine.name }));

  const handedOn = usageOf(outline, routine)
    .invocations.filter(({ token }) => namedIn(outline, [token]).length)
    .flatMap(({ items }) => items.flat())
    .filter(isOwnName);
  const byName = (/** @type {string} */ name) =>
    Number(TEXT_NAME.test(name)) - Number(PATTERN_NAME.test(name));
  const byUse = (/** @type {string} */ name) =>
    -Number(
      handedOn.some(({ text }) => text === name) ||
        Boolean(construction?.parameters.some((one) => one.name === name)),
    );
  const texts = [...strings].sort((a, b) => byName(b) - byName(a) || byUse(b) - byUse(a));
  const isNamed = byName(texts[0]) > 0 && byName(texts[1]) < 0;
  // A constructor that takes both strings too may have other names for them.
  const own = namesOf('pattern', construction?.parameters ?? []);
  const ownTextOf = (/** @type {string} */ text) =>
    own.length === 2 && !own.includes(text)
      ? [...(text === strings[0] ? own : [...own].reverse())].sort(
          (a, b) => byName(b) - byName(a),
        )[0]
      : undefined;
  return texts.slice(0, isNamed ? 1 : 2).flatMap((text) => {
    const inOrder = text === strings[0] ? lengths : [...lengths].reverse();
    const textLengths = lengths.length === 2 ? inOrder : ['', ...lengths];
    return textLengths.map((length) => {
      /** @type {(slot: Slot) => Slot} */
      const cast = (slot) => ({
        ...slot,
        role: slot.name === text ? 'text' : slot.name === length ? 'text-length' : slot.role,
      });
      const recast = construction && {
        ...construction,
        parameters: construction.parameters.map((slot) =>
          slot.name === ownTextOf(text)
            ? { ...slot, role: /** @type {const} */ ('text') }
            : cast(slot),
        ),
      };
      return {
        ...call,
        construction: recast,
        parameters: parameters.map(cast),
        variables: variables.map(cast),
      };
    });
  });
}
