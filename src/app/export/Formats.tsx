import type { Drawing } from '../../drawing/geometry';
import type { Slide } from '../../drawing/slides';
import { download } from '../share/files';
import { notify } from '../state/notice-store';
import { MenuItem } from '../ui/Menu';
import { saveSlide } from './save-slide';

const FORMATS = [
  {
    name: 'SVG',
    extension: 'svg',
    type: 'image/svg+xml',
    writer: async () => (await import('../../drawing/export/svg')).toSvg,
  },
  { name: 'PNG', extension: 'png', type: 'image/png', writer: async () => (await import('./png')).toPng },
  {
    name: 'TikZ',
    extension: 'tex',
    type: 'application/x-tex',
    writer: async () => (await import('../../drawing/export/tikz')).toTikz,
  },
  {
    name: 'DOT',
    extension: 'dot',
    type: 'text/vnd.graphviz',
    writer: async () => (await import('../../drawing/export/dot')).toDot,
  },
];

interface Props {
  subject: string;
  available: boolean;
  lacksDot?: boolean;
  getDrawing(): Promise<Drawing | undefined>;
  getSlide(slides: typeof import('./slides')): Slide | Promise<Slide>;
}

const reportFailure = (error: unknown) =>
  notify(`The export failed (${error}). Check your connection, try another format, or fold parts of the graph first.`);

/** A menu item for each format of one drawing. */
export function Formats({ subject, available, lacksDot, getDrawing, getSlide }: Props) {
  const stem = subject.toLowerCase().replaceAll(' ', '-');
  const items = FORMATS.filter(({ name }) => !(lacksDot && name === 'DOT')).map(
    ({ name, extension, type, writer }) => ({
      name,
      async save() {
        const [drawing, write] = await Promise.all([getDrawing(), writer()]);
        if (drawing) download(`${stem}.${extension}`, await write(drawing), type);
      },
    }),
  );
  const slide = { name: 'Beamer slide', save: async () => saveSlide(stem, await getSlide(await import('./slides'))) };
  return [...items, slide].map(({ name, save }) => (
    <MenuItem key={name} disabled={!available} onSelect={() => save().catch(reportFailure)}>
      {subject} as {name}
    </MenuItem>
  ));
}
