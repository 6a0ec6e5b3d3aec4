import type { School } from '../model/school';

/** CSS colours. Dark text reads on `fill`, and light text on `darkFill`. */
export interface SubjectColour {
  fill: string;
  darkFill: string;
  /** A strong stripe or dot, for either theme. */
  edge: string;
}

/** OKLCH hues a twelfth of the circle apart, in an order that keeps the first few far apart. */
const HUES = [255, 75, 165, 345, 105, 285, 45, 195, 15, 135, 315, 225];

/** Each further dozen subjects takes another tone, and hues between the earlier ones. */
const TONES = [
  { turn: 0, fill: '0.92 0.055', darkFill: '0.34 0.055', edge: '0.64 0.14' },
  { turn: 15, fill: '0.87 0.075', darkFill: '0.41 0.075', edge: '0.54 0.13' },
  { turn: 7, fill: '0.96 0.022', darkFill: '0.29 0.025', edge: '0.72 0.1' },
];

/**
 * Gives each subject its colour. They are dealt in the order in which the subjects were entered, so
 * adding a course or moving a lesson changes none. After 36 subjects the colours repeat.
 */
export function subjectColours(school: School): (subject: string) => SubjectColour {
  const places = new Map<string, number>();
  for (const { subject } of school.courses.toSorted((a, b) => a.id - b.id)) {
    if (!places.has(subject)) places.set(subject, places.size);
  }
  return (subject) => colourAt(places.get(subject) ?? places.size);
}

function colourAt(place: number): SubjectColour {
  const tone = TONES[Math.floor(place / HUES.length) % TONES.length];
  const inHue = (lightnessAndChroma: string): string =>
    `oklch(${lightnessAndChroma} ${HUES[place % HUES.length] + tone.turn})`;
  return { fill: inHue(tone.fill), darkFill: inHue(tone.darkFill), edge: inHue(tone.edge) };
}

/** One of these colours as `RRGGBB`, for a format that knows no OKLCH. The matrices are those that define Oklab. */
export function toHex(colour: string): string {
  const [lightness, chroma, hue] = colour.match(/[\d.]+/g)?.map(Number) ?? [];
  const [a, b] = [Math.cos, Math.sin].map((part) => chroma * part((hue * Math.PI) / 180));
  const cones = [
    [0.3963377774, 0.2158037573],
    [-0.1055613458, -0.0638541728],
    [-0.0894841775, -1.291485548],
  ].map(([ofA, ofB]) => (lightness + ofA * a + ofB * b) ** 3);
  return [
    [4.0767416621, -3.3077115913, 0.2309699292],
    [-1.2684380046, 2.6097574011, -0.3413193965],
    [-0.0041960863, -0.7034186147, 1.707614701],
  ]
    .map((row) =>
      Math.min(
        1,
        Math.max(
          0,
          row.reduce((total, weight, at) => total + weight * cones[at], 0),
        ),
      ),
    )
    .map((linear) => (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055))
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')
    .toUpperCase();
}
