import { LINE_HEIGHT } from './fit';
import { PADDING, ROLES } from './markup';
import { MARGIN } from './paper';
import type { Printing } from './sheet';

/**
 * `--mm` is a unit of the sheet, which scales as a whole. On paper it is a fixed length, since
 * container units, grids and clipping each make printing several times as slow.
 */
const STYLE = `
* { box-sizing: border-box; margin: 0; }
html {
  color-scheme: only light; color: #161b1a; print-color-adjust: exact; text-size-adjust: none;
  text-rendering: geometricPrecision; font-family: Arial, 'Liberation Sans', Helvetica, sans-serif;
}
.page { background: #fff; }
.page + .page { break-before: page; }
.sheets { position: relative; contain: strict; break-inside: avoid; }
.tile { position: absolute; top: 0; left: 0; }
.sheet { position: relative; height: 100%; }
.sheet > * {
  position: absolute; inset-inline-start: calc(var(--x) * var(--mm)); top: calc(var(--y) * var(--mm));
  width: calc(var(--w) * var(--mm)); height: calc(var(--h) * var(--mm));
  padding: 0 calc(${PADDING.width} * var(--mm));
  font-size: calc(var(--f) * var(--mm)); line-height: ${LINE_HEIGHT}; overflow-wrap: anywhere;
  align-content: center; text-align: center;
}
.main, .detail, .mark { display: block; }
.main { font-weight: 700; }
.detail { font-size: ${ROLES.detail.scale}em; font-weight: 400; }
.mark { font-size: ${ROLES.mark.scale}em; font-weight: 700; background: #000; color: #fff; }
.sheet > .owner, .sheet > .notes { text-align: start; }
.sheet > .notes { direction: ltr; }
.sheet > .school { text-align: end; color: #3d4643; }
.cell, .day, .period, .break, .closed, .outline {
  border: 1px solid #b9bfbb;
  width: calc(var(--w) * var(--mm) + 1px); height: calc(var(--h) * var(--mm) + 1px);
}
.outline { border-color: #3d4643; pointer-events: none; }
.day { background: #e6e6e6; }
.period, .break { background: #f2f2f2; }
.break { color: #3d4643; }
.closed { background: #dedede; }
.lesson { margin: 0.5px; background: var(--fill, #fff); }
.clash { outline: calc(0.5 * var(--mm)) dashed #000; outline-offset: calc(-0.4 * var(--mm)); }
.changed { outline: calc(0.6 * var(--mm)) solid #000; outline-offset: calc(-0.4 * var(--mm)); }
.nothing { padding: 48px 16px; text-align: center; }

.list { font-size: 9pt; line-height: 1.35; overflow-wrap: anywhere; }
.list header { display: flex; align-items: center; gap: 3mm; margin-bottom: 3mm; }
.list h2 { flex: 1; font-size: 18pt; }
.list header p { text-align: end; color: #3d4643; }
.list .logo { width: 24mm; height: 12mm; }
.faults { margin-bottom: 3mm; font-weight: 700; }
table { width: calc(100% - 1px); margin-bottom: 4mm; border-collapse: collapse; }
tr, .free, .key li { break-inside: avoid; }
th, td { padding: 1mm 2mm; border: 1px solid #b9bfbb; text-align: start; vertical-align: top; }
thead th { background: #e6e6e6; }
td bdi { display: inline-block; }
small { font-weight: 400; white-space: nowrap; }
.free { table-layout: fixed; }
.free th:first-child { width: 30mm; }
.loads :is(td, thead th):not(:first-child, :last-child) { text-align: center; overflow-wrap: normal; }
.loads th:first-child { min-width: 35mm; }
.key { columns: 60mm; padding: 0; list-style: none; }
.key b { display: inline-block; min-width: 14mm; }
`;

const STRIPE = 0.7;
const STRIPES = `.sheet > .lesson {
  border-inline-start: calc(${STRIPE} * var(--mm)) solid var(--edge);
  padding-inline-start: calc(${(PADDING.width - STRIPE).toFixed(1)} * var(--mm));
}`;
const OUTLINES =
  '.lesson:not(.clash, .changed) { outline: 1px solid #161b1a; outline-offset: -1px; }';

export function styleSheet({ options, paper: { page, columns, sheet, scale } }: Printing): string {
  const [width, height] = [page.width, page.height].map((side) => side.toFixed(2));
  const [across, down] = [sheet.width / page.width, sheet.height / page.height].map((share) =>
    (100 * share * scale).toFixed(3),
  );
  return `${STYLE}${options.colour ? STRIPES : OUTLINES}
@page { size: ${options.paper} ${options.orientation}; margin: ${MARGIN}mm; }
.tile { width: ${across}%; height: ${down}%; }
.tile:nth-child(n + ${columns + 1}) { top: auto; bottom: 0; }
${columns > 1 ? '.tile:nth-child(even) { left: auto; right: 0; }' : ''}
@media print {
  .sheets { width: ${width}mm; height: ${height}mm; }
  .sheet { --mm: ${scale.toFixed(5)}mm; }
}
@media screen {
  html { background: #e6e9e6; }
  body { padding: 20px; }
  .page {
    max-width: clamp(480px, (100vh - 96px) * ${width} / ${height} + 56px, ${width}mm + 56px);
    margin: 0 auto 20px; padding: 28px; border-radius: 3px; box-shadow: 0 1px 5px rgb(0 0 0 / 22%);
  }
  .list { max-width: calc(${width}mm + 56px); }
  .sheets { aspect-ratio: ${width} / ${height}; }
  .tile { container-type: inline-size; }
  .sheet { --mm: calc(100cqw / ${sheet.width.toFixed(2)}); }
  .page:nth-child(n + 4) .sheets { content-visibility: auto; }
}
`;
}
