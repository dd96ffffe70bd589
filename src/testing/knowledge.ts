/** Random formulas of epistemic logic, each with its meaning on partitions, written out apart from the checker's. */
import fc from 'fast-check';

const WORLDS = [0, 1, 2, 3];
const AGENTS = ['a', 'b', 'c'];

const eachWorld = (arbitrary) => fc.array(arbitrary, { minLength: WORLDS.length, maxLength: WORLDS.length });

/** For each agent, the number of each world's cell. */
export const partitionModels = fc.record({
  worlds: fc.constant(WORLDS),
  atoms: eachWorld(fc.subarray(['p', 'q'])),
  cells: fc.record(Object.fromEntries(AGENTS.map((agent) => [agent, eachWorld(fc.nat(1))]))),
});

const linked = ({ worlds, cells }, world, agents, how) =>
  worlds.filter((other) => agents[how]((agent) => cells[agent][world] === cells[agent][other]));

function reached(model, world, agents) {
  const found = new Set([world]);
  for (const next of found) for (const other of linked(model, next, agents, 'some')) found.add(other);
  return [...found];
}

const agent = fc.constantFrom(...AGENTS);
const group = fc.subarray(AGENTS, { minLength: 2 });

/** A box and its diamond, with the worlds that they range over. */
const MODALITIES = {
  E: group.map((all) => [`E_{${all}}`, `Ê_{${all}}`, (model, world) => linked(model, world, all, 'some')]),
  C: group.map((all) => [`C_{${all}}`, `Ĉ_{${all}}`, (model, world) => reached(model, world, all)]),
  D: group.map((all) => [`D_{${all}}`, `D̂_{${all}}`, (model, world) => linked(model, world, all, 'every')]),
  K: agent.map((one) => [`K_${one}`, `M_${one}`, (model, world) => linked(model, world, [one], 'some')]),
  star: group.map((all) => [
    `[(${all.join('+')})*]`,
    `<(${all.join('+')})*>`,
    (model, world) => reached(model, world, all),
  ]),
};

const CONNECTIVES = { '&': (l, r) => l && r, '|': (l, r) => l || r, '->': (l, r) => !l || r, '<->': (l, r) => l === r };

const atoms = fc
  .constantFrom('p', 'q')
  .map((text) => ({ text, holds: (model, world) => model.atoms[world].includes(text) }));

/** Formulas as `{ text, holds(model, world) }`, with these modalities, and with announcements if `!` is among them. */
export function knowledgeFormulas(operators, depth = 3) {
  if (depth === 0) return atoms;
  const part = knowledgeFormulas(operators, depth - 1);
  const negation = part.map(({ text, holds }) => ({ text: `~${text}`, holds: (...at) => !holds(...at) }));
  const binary = fc.tuple(part, fc.constantFrom(...Object.keys(CONNECTIVES)), part).map(([left, sign, right]) => ({
    text: `(${left.text} ${sign} ${right.text})`,
    holds: (...at) => CONNECTIVES[sign](left.holds(...at), right.holds(...at)),
  }));
  const modal = (name) =>
    fc.tuple(MODALITIES[name], fc.boolean(), part).map(([[box, diamond, range], isDual, { text, holds }]) => ({
      text: `${isDual ? diamond : box} ${text}`,
      holds: (model, world) => range(model, world)[isDual ? 'some' : 'every']((other) => holds(model, other)),
    }));
  const announcement = fc.tuple(part, fc.boolean(), part).map(([said, isDual, after]) => ({
    text: isDual ? `<!${said.text}> ${after.text}` : `[!${said.text}] ${after.text}`,
    holds(model, world) {
      const worlds = model.worlds.filter((other) => said.holds(model, other));
      return worlds.includes(world) ? after.holds({ ...model, worlds }, world) : !isDual;
    },
  }));
  return fc.oneof(atoms, negation, binary, ...operators.map((name) => (name === '!' ? announcement : modal(name))));
}
