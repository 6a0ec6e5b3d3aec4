import { fittingSize, type Size } from './fit';

/** Millimetres from the top left of the sheet. */
export interface Box extends Size {
  x: number;
  y: number;
}

/** A paragraph of a box: `parts` are users' text, and `separator` is ours. */
export interface Line {
  role: keyof typeof ROLES;
  parts: string[];
  separator?: string;
}

export const ROLES = {
  main: { scale: 1, bold: true },
  detail: { scale: 0.84, bold: false },
  mark: { scale: 0.76, bold: true },
};

/** Kept clear on each side of a box's text, for its border and stripe. */
export const PADDING: Size = { width: 1.1, height: 0.45 };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function sizeToFit(lines: Line[], box: Size, largest: number): number {
  const paragraphs = lines.map(({ role, parts, separator }) => ({
    ...ROLES[role],
    text: parts.join(separator ?? ''),
  }));
  const inside = { width: box.width - 2 * PADDING.width, height: box.height - 2 * PADDING.height };
  return fittingSize(paragraphs, inside, largest);
}

/** Users' text, isolated so that a right-to-left name does not reorder its neighbours. */
export function textHtml(text: string): string {
  return `<bdi>${escapeHtml(text)}</bdi>`;
}

export function lineHtml({ role, parts, separator = '' }: Line): string {
  return `<span class="${role}">${parts.map(textHtml).join(separator)}</span>`;
}

export interface BoxContent {
  className: string;
  box: Box;
  lines?: Line[];
  fontSize?: number;
  tag?: 'div' | 'h2';
  attributes?: Record<string, string>;
}

export function boxHtml(content: BoxContent): string {
  const { className, box, lines = [], fontSize = 0, tag = 'div', attributes = {} } = content;
  const style = Object.entries({ x: box.x, y: box.y, w: box.width, h: box.height, f: fontSize })
    .map(([name, value]) => `--${name}:${Number(value.toFixed(2))}`)
    .join(';');
  const written = Object.entries({ class: className, style, ...attributes })
    .map(([name, value]) => `${name}="${escapeHtml(value)}"`)
    .join(' ');
  return `<${tag} ${written}>${lines.map(lineHtml).join('')}</${tag}>`;
}

/** A box whose text is as large as fits, up to `largest`. */
export function fittedHtml(content: BoxContent & { lines: Line[] }, largest: number): string {
  return boxHtml({ ...content, fontSize: sizeToFit(content.lines, content.box, largest) });
}
