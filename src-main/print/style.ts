import type { SubjectColour } from '@shared/views/colours';
import { LINE_HEIGHT, type Size } from './fit';
import { PADDING, ROLES } from './markup';

/** A4 landscape inside margins of 10 mm, less a millimetre so that rounding never spills a page. */
export const SHEET: Size = { width: 277, height: 189 };

/** On screen, the width at which a whole page, with its padding and margins, is in view. */
const WIDTH_THAT_FITS = `(100vh - 96px) * ${SHEET.width} / ${SHEET.height} + 56px`;

/** `--mm` is a millimetre of the sheet, which scales as a whole to other paper and to the screen. */
const STYLE = `
@page { size: A4 landscape; margin: 10mm; }
* { box-sizing: border-box; margin: 0; }
html {
  color-scheme: only light; color: #161b1a; print-color-adjust: exact; text-size-adjust: none;
  font-family: Arial, 'Liberation Sans', Helvetica, sans-serif;
}
.page { container-type: inline-size; break-inside: avoid; background: #fff; }
.page + .page { break-before: page; }
.sheet {
  --mm: calc(100cqw / ${SHEET.width}); position: relative;
  height: calc(${SHEET.height} * var(--mm));
}
.sheet > * {
  position: absolute; left: calc(var(--x) * var(--mm)); top: calc(var(--y) * var(--mm));
  width: calc(var(--w) * var(--mm)); height: calc(var(--h) * var(--mm));
  padding: 0 calc(${PADDING.width} * var(--mm));
  font-size: calc(var(--f) * var(--mm)); line-height: ${LINE_HEIGHT}; overflow-wrap: anywhere;
  display: flex; flex-direction: column; justify-content: center; text-align: center;
}
.main { font-weight: 700; }
.detail { font-size: ${ROLES.detail.scale}em; font-weight: 400; }
.mark { font-size: ${ROLES.mark.scale}em; font-weight: 700; background: #000; color: #fff; }
.sheet > .owner, .sheet > .notes { text-align: left; }
.sheet > .school { text-align: right; color: #3d4643; }
.cell, .day, .period, .break, .closed {
  border: 1px solid #b9bfbb;
  width: calc(var(--w) * var(--mm) + 1px); height: calc(var(--h) * var(--mm) + 1px);
}
.day { background: #e3e7e4; }
.period, .break { background: #f1f3f1; }
.break { color: #3d4643; }
.closed { background: #dcdfdc; }
.lesson {
  margin: 0.5px; background: var(--fill); border-radius: calc(0.6 * var(--mm)); overflow: clip;
}
.lesson::before {
  content: ''; position: absolute; inset: 0 auto 0 0;
  width: calc(0.7 * var(--mm)); background: var(--edge);
}
.clash { outline: calc(0.5 * var(--mm)) dashed #000; outline-offset: calc(-0.4 * var(--mm)); }
.nothing { padding: 48px 16px; text-align: center; }
@media screen {
  html { background: #e6e9e6; }
  body { padding: 20px; min-width: 760px; }
  .page {
    max-width: clamp(720px, ${WIDTH_THAT_FITS}, 297mm);
    margin: 0 auto 20px; padding: 28px;
    border-radius: 3px; box-shadow: 0 1px 5px rgb(0 0 0 / 22%);
  }
}
`;

/** The nth colour is that of the class `subject-n`. */
export function styleSheet(colours: SubjectColour[]): string {
  const classes = colours.map(
    ({ fill, edge }, at) => `.subject-${at} { --fill: ${fill}; --edge: ${edge}; }\n`,
  );
  return STYLE + classes.join('');
}
