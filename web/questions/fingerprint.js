/**
 * A few letters and digits that tell one piece of data from another. Saved rounds are known by it,
 * so it must never change.
 * @param {unknown} data
 */
export function fingerprint(data) {
  const json = JSON.stringify(data);
  let hash = 0;
  for (let i = 0; i < json.length; i++) hash = (hash * 131 + json.charCodeAt(i)) % 35184372088777;
  return hash.toString(36);
}
