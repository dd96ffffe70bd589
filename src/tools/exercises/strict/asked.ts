import type { FormulaId } from '../../../core/closure';
import type { LostLoop } from './claims';
import type { Step } from './steps';

/** The question that the student's last move has raised. */
export type Asked = Step | LostLoop | { kind: 'partner'; node: number; formula: FormulaId };
