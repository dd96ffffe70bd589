// The frames of Grz, S4.1, S4.2 and S4.3, written straight from their definitions. A frame lists each state's successors.

const everyPair = (states, test) => states.every((one) => states.every((other) => test(one, other)));

export const PREORDER_CONDITIONS = {
  Grz: (sees) => sees.every((seen, from) => seen.every((to) => to === from || !sees[to].includes(from))),
  'S4.1': (sees) => sees.every((seen) => seen.some((to) => sees[to].length === 1)),
  'S4.2': (sees) => sees.every((seen) => everyPair(seen, (u, v) => sees[u].some((to) => sees[v].includes(to)))),
  'S4.3': (sees) => sees.every((seen) => everyPair(seen, (u, v) => sees[u].includes(v) || sees[v].includes(u))),
};

/** Every reflexive and transitive relation on so many states. */
export function preorders(size) {
  const states = [...Array(size).keys()];
  return Array.from({ length: 2 ** (size * size) }, (_, bits) => bits)
    .filter((bits) => states.every((state) => (bits >> (state * size + state)) & 1))
    .map((bits) => states.map((from) => states.filter((to) => (bits >> (from * size + to)) & 1)))
    .filter((sees) => sees.every((seen) => seen.every((to) => sees[to].every((further) => seen.includes(further)))));
}
