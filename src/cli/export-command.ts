import { extname } from 'node:path';
import { Argument, type Command, Option } from 'commander';
import { EXPORT_CHOICES, type ExportRequest, objectionTo } from '../library/export-request';
import { exportProblem } from './export';
import { inputsOf } from './inputs';
import { type SolvingFlags, withSolvingOptions } from './options';

interface ExportFlags extends SolvingFlags, Partial<Omit<ExportRequest, 'part'>> {
  expression?: string;
  output?: string;
}

const FORMAT_OF_EXTENSION: Record<string, ExportRequest['format'] | undefined> = {
  '': 'svg',
  '.svg': 'svg',
  '.tex': 'tikz',
  '.tikz': 'tikz',
  '.dot': 'dot',
  '.gv': 'dot',
};

const HELP = `
Examples:
  muscope export tableau problem.txt -o tableau.svg
  muscope export refutation -e 'valid: AG p -> EF p' -o proof.tex
  muscope export tableau -e 'valid: p & AG (p -> AX p) -> AG p' --format beamer -o slide.tex
  muscope export model -e 'AG EF p & AG EF ~p' --format dot | dot -Tpdf > model.pdf
  muscope export tree -e 'valid: []p & <>q -> <>(p & q)' -o tree.tex
  muscope export game problem.txt -o game.gm

Exit status: 0 if the problem was decided and the export written, 1 if a limit was reached, 2 on any error.`;

export function addExportCommand(program: Command): void {
  const command: Command = program
    .command('export')
    .description('draw a tableau, refutation, model or labelled tree, or write the game for PGSolver')
    .addArgument(new Argument('<part>', 'what to export').choices(EXPORT_CHOICES.part))
    .argument('[file]', 'a problem file, or - for standard input')
    .option('-e, --expression <text>', 'the problem, given inline')
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .addOption(
      new Option('--format <format>', 'of a drawing; otherwise by the extension, or svg').choices(
        EXPORT_CHOICES.format,
      ),
    )
    .addOption(
      new Option(
        '--level <level>',
        'of a tableau or refutation (default: rules; for beamer, the finest that fits)',
      ).choices(EXPORT_CHOICES.level),
    )
    .addOption(new Option('--aspect <ratio>', 'of a beamer slide (default: 16:9)').choices(EXPORT_CHOICES.aspect))
    .option('--unfold', 'draw every node of a large tableau or refutation');
  withSolvingOptions(command, 'textbook')
    .addHelpText('after', HELP)
    .action(async (part: ExportRequest['part'], file: string | undefined, flags: ExportFlags) => {
      const { expression, output, format: named, level, unfold, aspect, ...solving } = flags;
      if ((file === undefined) === (expression === undefined))
        command.error("error: give one problem, either as a file or with -e 'p & <>q'");
      if (part === 'game' && named)
        command.error("error: the game comes only in PGSolver's format; leave out --format");
      const format = named ?? FORMAT_OF_EXTENSION[part === 'game' ? '' : extname(output ?? '').toLowerCase()];
      if (!format) command.error(`error: '${output}' does not end in .svg, .tex or .dot; rename it, or give --format`);
      const request = { part, format, level, unfold, aspect };
      const objection = objectionTo(request);
      if (objection) command.error(`error: ${objection}`);
      const inputs = file === undefined ? [{ id: '-e', problem: expression ?? '' }] : await inputsOf(file);
      if (inputs.length > 1)
        command.error(`error: export takes one problem, not a batch: '${file}' has ${inputs.length}`);
      process.exitCode = await exportProblem(inputs[0], request, output, solving);
    });
}
