import type { Palette } from './palette';

export interface HeatMapData {
  matrix: number[][];
  rowNames: string[];
  columnNames: string[];
  highest: number;
}

/** The room left for the labels, in pixels. */
export const MARGIN = { left: 62, top: 40 };
const LINE_HEIGHT = 12;
const SLANT = Math.PI / 5;

function shortened(context: CanvasRenderingContext2D, text: string, width: number): string {
  if (context.measureText(text).width <= width) return text;
  const letters = [...text].slice(0, width);
  while (letters.length > 1 && context.measureText(`${letters.join('')}…`).width > width)
    letters.pop();
  return `${letters.join('')}…`;
}

/** Labels are skipped evenly where the cells are too small for all of them. */
function drawLabels(
  context: CanvasRenderingContext2D,
  { rowNames, columnNames }: HeatMapData,
  cellWidth: number,
  cellHeight: number,
): void {
  context.textAlign = 'right';
  for (let row = 0; row < rowNames.length; row += Math.ceil(LINE_HEIGHT / cellHeight)) {
    const text = shortened(context, rowNames[row], MARGIN.left - 6);
    context.fillText(text, MARGIN.left - 5, MARGIN.top + (row + 0.5) * cellHeight);
  }
  context.textAlign = 'left';
  const columnStep = Math.ceil(LINE_HEIGHT / Math.sin(SLANT) / cellWidth);
  for (let column = 0; column < columnNames.length; column += columnStep) {
    context.save();
    context.translate(MARGIN.left + (column + 0.4) * cellWidth, MARGIN.top - 6);
    context.rotate(-SLANT);
    context.fillText(shortened(context, columnNames[column], 52), 0, 0);
    context.restore();
  }
}

export function drawHeatMap(
  context: CanvasRenderingContext2D,
  data: HeatMapData,
  cell: { width: number; height: number },
  palette: Palette,
): void {
  const { width, height } = cell;
  const gap = Math.min(width, height) > 5 ? 1 : 0;
  const showsNumbers = width >= 14 && height >= LINE_HEIGHT;
  context.font = `10px ${palette.font}`;
  context.textBaseline = 'middle';
  context.fillStyle = palette.muted;
  drawLabels(context, data, width, height);

  context.fillStyle = palette.sunken;
  const [columns, rows] = [data.columnNames.length, data.rowNames.length];
  context.fillRect(MARGIN.left, MARGIN.top, width * columns, height * rows);
  context.textAlign = 'center';
  data.matrix.forEach((periodsByRoom, row) =>
    periodsByRoom.forEach((periods, column) => {
      if (periods === 0) return;
      const [x, y] = [MARGIN.left + column * width, MARGIN.top + row * height];
      const strength = 0.15 + (0.85 * periods) / data.highest;
      context.globalAlpha = strength;
      context.fillStyle = palette.accent;
      context.fillRect(x, y, width - gap, height - gap);
      context.globalAlpha = 1;
      if (!showsNumbers) return;
      context.fillStyle = strength > 0.65 ? palette.surface : palette.text;
      context.fillText(`${periods}`, x + width / 2, y + height / 2);
    }),
  );
}
