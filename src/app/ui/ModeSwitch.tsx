import { Segments } from './Segments';

const MODES = [
  { value: false, title: 'Guided', meaning: 'The page shows each rule and its conclusions' },
  { value: true, title: 'Strict', meaning: 'You give each rule, conclusion and status, and the page checks them' },
];

/** The choice between the two ways to work by hand. */
export function ModeSwitch({ isStrict, onChange }: { isStrict: boolean; onChange(isStrict: boolean): void }) {
  return (
    <Segments
      name="Way to work by hand"
      segments={MODES}
      chosen={isStrict}
      onChoose={(strict) => strict !== isStrict && onChange(strict)}
    />
  );
}
