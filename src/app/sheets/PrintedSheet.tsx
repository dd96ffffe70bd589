import { useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { toSvg } from '../../drawing/export/svg';
import { withOutlinesExplained } from '../../drawing/model-layout';
import { type Question, type QuestionOf, questionsOf, readSheet, type Sheet } from '../../tools/sheets/format';
import type { Sketch } from '../../worker/models';
import { measureText } from '../graph/measure';
import { Markdown } from '../lessons/Markdown';
import { drawnModel, isAllDrawn } from '../model-input/drawn-model';
import { placesOf } from '../model-input/placement';
import { Statement } from '../questions/Statement';
import { useOverview } from '../questions/use-overview';
import { counted } from '../ui/counted';
import { keyed } from '../ui/keyed';
import { choicesOf } from './choices';
import './printed-sheet.css';

const MATH_FONTS = ['1em KaTeX_Main', 'italic 1em KaTeX_Math', '1em KaTeX_AMS'];

function svgOf(sketch: Sketch, hasProbabilities: boolean): string {
  // The question is about every state, so none is marked as the start.
  const drawing = drawnModel({ ...sketch, initial: -1 }, placesOf(sketch), {}, hasProbabilities, measureText);
  return toSvg(withOutlinesExplained(drawing, measureText));
}

function PrintedModel({ question: { problem, model } }: { question: QuestionOf<'states'> }) {
  const { sketch, report } = useOverview(problem, model).value ?? {};
  const hasProbabilities = report?.palette.weights.flat().includes('probability') ?? false;
  const html = useMemo(() => sketch && { __html: svgOf(sketch, hasProbabilities) }, [sketch, hasProbabilities]);
  return (
    <>
      {/* Safe, because the SVG writer escapes all text. */}
      {html && <figure dangerouslySetInnerHTML={html} />}
      {!(sketch && isAllDrawn(sketch)) && <pre>{model}</pre>}
    </>
  );
}

function Asked({ question }: { question: Question }) {
  const choices = question.kind === 'states' ? question.states : choicesOf(question);
  return (
    <>
      <Statement question={question} />
      {question.kind === 'states' && <PrintedModel question={question} />}
      {choices.length > 0 && (
        <ul className="printed-choices" data-kind={question.kind}>
          {keyed([...choices, 'None of them']).map(([key, choice]) => (
            <li key={key}>{choice}</li>
          ))}
        </ul>
      )}
    </>
  );
}

/** Printing cannot wait for models and mathematics, so the paper is kept ready outside the document. */
function usePaper(hasMathematics: boolean): HTMLElement {
  const [paper] = useState(() => Object.assign(document.createElement('div'), { className: 'printed-sheet' }));
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('beforeprint', () => document.body.append(paper), listening);
    window.addEventListener('afterprint', () => paper.remove(), listening);
    return () => {
      listening.abort();
      paper.remove();
    };
  }, [paper]);
  useEffect(() => {
    if (!hasMathematics) return;
    const loadFonts = () => Promise.all(MATH_FONTS.map((font) => document.fonts.load(font)));
    void Promise.allSettled([import('../lessons/mathematics').then(loadFonts)]);
  }, [hasMathematics]);
  return paper;
}

function Pages({ sheet }: { sheet: Sheet }) {
  const paper = usePaper(sheet.pages.some(({ text }) => text.includes('$')));
  const questions = questionsOf(sheet);
  const points = questions.reduce((sum, { question }) => sum + question.points, 0);
  return createPortal(
    <>
      <header>
        <h1>{sheet.title}</h1>
        <p>
          {counted(questions.length, 'question')}, {counted(Math.round(100 * points) / 100, 'point')}
        </p>
        <p className="printed-name">Name</p>
      </header>
      {keyed(sheet.pages).map(([index, { title, text, question, problem, fences }]) => {
        const number = questions.find(({ page }) => page === index)?.number;
        return (
          <article key={index}>
            <h2>{number ? `${number}. ${title}` : title}</h2>
            <Markdown text={text} />
            {question ? <Asked question={question} /> : fences && <pre>{problem}</pre>}
          </article>
        );
      })}
    </>,
    paper,
  );
}

/** What the browser prints while a sheet is open: all of its pages as a student gets them, and nothing else. */
export default function PrintedSheet({ text }: { text: string }) {
  const sheet = useMemo(() => readSheet(text), [text]);
  return typeof sheet === 'string' ? null : <Pages sheet={sheet} />;
}
