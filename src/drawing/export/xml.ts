/** XML has no way at all to write a control character. */
export const escaped = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const round = (value: number) => Math.round(10 * value) / 10;

export function tag(
  name: string,
  attributes: Record<string, string | number | false | undefined>,
  content = '',
): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (typeof value === 'number') return ` ${key}="${round(value)}"`;
    return value ? ` ${key}="${escaped(value)}"` : [];
  });
  return `<${name}${written.join('')}>${content}</${name}>`;
}
