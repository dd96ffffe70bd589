import './practice.css';

const MODES = [
  { strict: false, title: 'Guided', meaning: 'The page shows each rule and its conclusions' },
  { strict: true, title: 'Strict', meaning: 'You give each rule, conclusion and status, and the page checks them' },
];

/** The choice between the two ways to work by hand. */
export function ModeSwitch({ isStrict, onChange }: { isStrict: boolean; onChange(isStrict: boolean): void }) {
  return (
    <fieldset className="mode-switch" aria-label="Way to work by hand">
      {MODES.map(({ strict, title, meaning }) => (
        <button
          key={title}
          type="button"
          title={meaning}
          aria-pressed={strict === isStrict}
          onClick={() => strict !== isStrict && onChange(strict)}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
