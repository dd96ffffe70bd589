import { type Input, inputsOf } from './inputs';
import { decideOptionsOf, type SolvingFlags } from './options';
import { exitStatusOf, inFile, nameOf, notesOn, report } from './report';
import { Supervisor } from './supervisor';

export interface CheckFlags extends SolvingFlags {
  expression?: string[];
  json?: boolean;
  certificate?: boolean;
}

/** Waiting for the write lets a reader at the end of a pipe see each result before the next problem starts. */
const print = (text: string) => new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));

/** Decides each problem in turn, and returns the exit status. */
export async function check(files: string[], flags: CheckFlags): Promise<number> {
  const { expression = [], json, certificate, ...solving } = flags;
  const supervisor = new Supervisor({ ...decideOptionsOf(solving), certificate });
  let status = 0;
  const handle = async (inputs: Input[]) => {
    for (const [index, input] of inputs.entries()) {
      const title = `${inputs.length > 1 ? `[${index + 1}/${inputs.length}] ` : ''}${nameOf(input.id)}`;
      const { id, name, notes } = input;
      if (index === 0 && !json) for (const line of notesOn(input)) await print(line);
      const result =
        'fault' in input
          ? input.fault
          : inFile(input, (await supervisor.run(title, { problem: input.problem })).result);
      status = Math.max(status, exitStatusOf(result));
      await print(json ? JSON.stringify({ id, name, ...result, notes }) : report(input, result));
    }
  };
  await handle(expression.map((problem) => ({ id: '-e', problem })));
  for (const file of files) await handle(await inputsOf(file));
  return status;
}
