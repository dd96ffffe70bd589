import type { FormulaId, FormulaTable, Nominal } from '../closure';
import { type Formula, NOWHERE } from '../syntax';

/** For each nominal, the formulas by which a tableau settles what holds at the state that it names. */
export function nominalsIn(table: FormulaTable, names: readonly string[]): Nominal[] {
  const literals = names.map((name) => table.literal(name, true));
  const formulas = [...table.entries()];
  return names.map((name, index) => {
    const at = (operand: FormulaId): Formula => ({
      kind: 'at',
      nominal: name,
      operand: table.shown(operand),
      span: NOWHERE,
    });
    const demands = formulas.flatMap(([id, formula]) => {
      if (formula.kind === 'at') return formula.nominal === name ? formula.args : [];
      return ['literal', 'modal', 'denied'].includes(formula.kind) && id !== literals[index] ? [id] : [];
    });
    const grants = [...new Set(demands)].map((demand) => {
      const granted = table.add(
        `granted ${demand} ${name}`,
        { kind: 'at', nominal: name, granted: true, args: [demand], notation: 'plain' },
        at(demand),
      );
      const denied = table.denial(granted);
      return [demand, { granted, denied, cut: table.junction('or', [granted, denied]) }] as const;
    });
    const exists = table.mark(`exists ${name}`, {
      kind: 'somewhere',
      operand: table.shown(literals[index]),
      span: NOWHERE,
    });
    return {
      name,
      literal: literals[index],
      exists,
      home: table.mark(`home ${name}`, at(literals[index])),
      grants: new Map(grants),
    };
  });
}
