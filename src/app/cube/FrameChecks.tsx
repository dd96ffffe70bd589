import type { EditorView } from '@codemirror/view';
import { lazy, useState } from 'react';
import { CUBE_AXIOMS, FRAME_CONDITIONS, hasAxioms, isCubeLogic, withAxiom } from '../../core/frames';
import { editsToSetLogic } from '../../core/reader';
import { useProblem } from '../state/problem-store';
import { useWork } from '../state/work-store';
import { OnDemand } from '../ui/OnDemand';
import { type DrawnLogic, isDrawnLogic } from './drawn-logics';
import './cube.css';

const CubeDialog = lazy(() => import('./CubeDialog'));

/**
 * The properties of the frame, for a problem in the modal cube. Like the pickers, they edit the `logic:` line. The
 * logics beyond the cube get only the comparison.
 */
export function FrameChecks({ editor }: { editor?: EditorView }) {
  const { text, parsed } = useProblem();
  const [showsCube, setShowsCube] = useState(false);
  // The cube would give an exercise's answer away.
  const isExercise = useWork(({ work }) => work.exercise !== undefined);
  const logic = parsed?.ok ? parsed.problem.logic : '';
  if (!parsed?.ok || !isDrawnLogic(logic) || parsed.problem.isDescription) return null;
  const choose = (chosen: DrawnLogic) => editor?.dispatch({ changes: editsToSetLogic(text, chosen) });
  const question = `In which logics is this ${parsed.problem.asksValidity ? 'valid' : 'satisfiable'}?`;
  return (
    <fieldset className="frame-checks">
      <legend className="visually-hidden">Frame</legend>
      {isCubeLogic(logic) &&
        CUBE_AXIOMS.map((axiom) => (
          <label key={axiom} title={`the axiom ${axiom}`}>
            <input
              type="checkbox"
              checked={hasAxioms(logic, [axiom])}
              onChange={({ target }) => choose(withAxiom(logic, axiom, target.checked))}
            />
            {FRAME_CONDITIONS[axiom].adjective}
          </label>
        ))}
      {!isExercise && (
        <button type="button" className="link" aria-haspopup="dialog" onClick={() => setShowsCube(true)}>
          {question}
        </button>
      )}
      {showsCube && (
        <OnDemand onFailure={() => setShowsCube(false)}>
          <CubeDialog
            title={question}
            text={text}
            current={logic}
            onChoose={choose}
            onClose={() => setShowsCube(false)}
          />
        </OnDemand>
      )}
    </fieldset>
  );
}
