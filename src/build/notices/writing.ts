import { type Notice, titleOf } from './notice.ts';

/** Works that have the same text share one section. */
function sectionsOf(notices: Notice[]): { titles: string[]; text: string }[] {
  const titlesByText = new Map<string, Set<string>>();
  for (const notice of notices.toSorted((a, b) =>
    a.name.replace('@', '').localeCompare(b.name.replace('@', ''), 'en'),
  )) {
    const text = notice.text ?? '';
    titlesByText.set(text, (titlesByText.get(text) ?? new Set<string>()).add(titleOf(notice)));
  }
  return [...titlesByText].map(([text, titles]) => ({ titles: [...titles], text }));
}

export const noticesAsText = (notices: Notice[]): string =>
  `${[
    'Third-party notices\n\nThe muscope command and library contain the works below. Those of the site are in site/notices.html.',
    ...sectionsOf(notices).map(({ titles, text }) => `${titles.join('\n')}\n\n${text}`),
  ].join(`\n\n${'='.repeat(80)}\n`)}\n`;

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function sectionAsHtml({ titles: [first, ...others], text }: { titles: string[]; text: string }): string {
  const summary = others.length > 0 ? `${first} and ${others.length} more` : first;
  const also = others.length > 0 ? `<p>Also ${escaped(others.join(', '))}.</p>` : '';
  return `<details><summary>${escaped(summary)}</summary>${also}<pre>${escaped(text)}</pre></details>`;
}

/** A page and not a text file, whose encoding a static host may not declare. */
export const noticesAsPage = (notices: Notice[], ownLicence: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="icon.svg" type="image/svg+xml">
<title>μscope: licences</title>
<style>
body { max-width: 52em; margin: 2em auto; padding: 0 1em; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
details { border-top: 1px solid #8884 }
summary { padding: 0.4em 0; cursor: pointer }
pre { font-size: 13px; white-space: pre-wrap }
</style>
<main>
<h1>Licences</h1>
${sectionAsHtml({ titles: ['μscope (MIT)'], text: ownLicence })}
<h2>Third-party notices</h2>
<p>This site contains the works below. Open one to read its copyright notice and its licence.</p>
${sectionsOf(notices).map(sectionAsHtml).join('\n')}
</main>
</html>
`;
