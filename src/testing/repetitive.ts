import fc from 'fast-check';
import { DIALECTS, JUNCTIONS } from './dialects';

// Formulas with one or two atoms, parts that repeat, and near copies of each other. Independent random parts hardly ever
// coincide, yet that is where merged clauses, shared negations and cached nodes meet.

export const EVERY_LOGIC = Object.keys(DIALECTS);

const SLOT = /[φψδχ]/g;
const slotsOf = (template) => template.match(SLOT) ?? [];

function print({ template, parts }) {
  const rest = [...parts];
  return parts.length === 0
    ? template
    : `(${template.replace(SLOT, (slot) => `(${slot === 'δ' ? '~' : ''}${print(rest.shift())})`)})`;
}

const partsOf = (tree) => [tree, ...tree.parts.flatMap(partsOf)];

function writer(numbers, { templates, fixpoints }) {
  let position = 0;
  const pick = (options) => options[numbers[position++ % numbers.length] % options.length];
  const literals = pick([
    ['p', '~p'],
    ['p', '~p', 'q', '~q', 'p', 'q', pick(['true', 'false'])],
  ]);
  const written = [];

  const write = (size, variables) => {
    const earlier = written.filter(
      (old) => old.size <= size + 1 && old.variables.every((name) => variables.includes(name)),
    );
    if (earlier.length > 0 && pick([true, false, false])) return pick(earlier.slice(-4)).tree;
    const binder = `${pick(['mu', 'nu'])} Z${size}. φ`;
    const template =
      size <= 0
        ? pick([...literals, ...variables, ...variables])
        : pick([
            pick(templates),
            pick(templates),
            pick(JUNCTIONS),
            pick(JUNCTIONS),
            ...(fixpoints && size > 1 ? [binder] : []),
          ]);
    const scope = template === binder ? [...variables, `Z${size}`] : variables;
    const slots = slotsOf(template);
    const parts = slots.map((slot) =>
      write(slot === 'χ' ? 0 : size - Math.max(slots.length, pick([1, 1, 2])), 'φδ'.includes(slot) ? scope : []),
    );
    const tree = { template, parts };
    written.push({ tree, size, variables });
    return tree;
  };

  const otherThan = (template) => {
    if (/^[mn]u /.test(template)) return template.replace(/^./, (letter) => (letter === 'm' ? 'n' : 'm'));
    const alike = [...literals, ...JUNCTIONS, ...templates].filter(
      (other) => other !== template && String(slotsOf(other)) === String(slotsOf(template)),
    );
    return alike.length > 0 ? pick(alike) : template;
  };

  /** The same formula with one occurrence of one operator exchanged for another. */
  const flipped = (tree) => {
    const place = pick([...partsOf(tree).keys()]);
    let seen = 0;
    const copy = ({ template, parts }) => ({
      template: seen++ === place ? otherThan(template) : template,
      parts: parts.map(copy),
    });
    return copy(tree);
  };
  return { pick, write, flipped };
}

export const repetitiveProblem = (logic, size = 5) =>
  fc.noBias(fc.array(fc.nat(5039), { minLength: 200, maxLength: 200 })).map((numbers) => {
    const { pick, write, flipped } = writer(numbers, DIALECTS[logic]);
    const tree = write(size, []);
    const [first, copy, second, small] = [tree, flipped(tree), write(size - 1, []), write(2, [])].map(print);
    const question = pick([
      `sat: ${first} & ~${copy}`,
      `valid: ${copy} -> ${first}`,
      `valid: ${first} -> ${copy} & ${small}`,
      `valid: ${second} & ${small} -> (${second} & ${small}) & ${small}`,
      `sat: ${first}, ~${second}, ${small}`,
      `assume: ${small}\n${first} |= ${copy}`,
    ]);
    return DIALECTS[logic].heading + question;
  });
