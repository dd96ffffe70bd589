import type { Level, Verdict } from '../../worker/protocol';
import { useRun } from '../state/run-store';
import { setView } from '../state/view-store';
import { useWork } from '../state/work-store';
import { type Segment, Segments } from '../ui/Segments';

const LEVELS: Segment<Level>[] = [
  { value: 'rules', title: 'Rules', meaning: 'A node for each rule' },
  { value: 'cases', title: 'Cases', meaning: 'Steps that do not branch are merged' },
  { value: 'worlds', title: 'Worlds', meaning: 'A card for each label that a modal step gives' },
];

/** A proof of validity is red throughout, and a countermodel green, which needs saying right above them. */
const ABOUT_THE_NEGATION: Partial<Record<Verdict, [sign: string, found: string, tone: string, so: string]>> = {
  valid: ['✗', 'fails', 'unsat', 'so the claim is valid'],
  invalid: ['✓', 'has a model', 'sat', 'so the claim is not valid'],
};

function Levels() {
  const current = useRun((run) => run.level);
  const choose = (level: Level) => setView({ level, world: undefined, opened: [] });
  return <Segments name="Level of detail" segments={LEVELS} chosen={current} onChoose={choose} />;
}

/** The levels, and what the colours mean for the claim. */
export function GraphBar() {
  const outcome = useRun((run) => run.progress?.outcome);
  const isExercise = useWork(({ work }) => work.exercise !== undefined);
  const opposite = useRun((run) => run.reading?.opposite);
  const [sign, found, tone, so] = (outcome && 'verdict' in outcome && ABOUT_THE_NEGATION[outcome.verdict]) || [];
  return (
    <div className="graph-bar">
      {!isExercise && <Levels />}
      {found && (
        <p className="graph-headline">
          <b className={tone}>{`${sign} The ${opposite} ${found},`}</b> {so}.
        </p>
      )}
    </div>
  );
}
