import { shallowRef } from 'vue';

export interface Palette {
  text: string;
  muted: string;
  border: string;
  surface: string;
  sunken: string;
  accent: string;
  font: string;
  series: string[];
}

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    text: token('text'),
    muted: token('text-muted'),
    border: token('border'),
    surface: token('surface'),
    sunken: token('surface-sunken'),
    accent: token('accent'),
    font: token('font'),
    series: [1, 2, 3, 4, 5].map((number) => token(`series-${number}`)),
  };
}

/** The design tokens, for canvases, which cannot read them. It follows the system's theme. */
export const palette = shallowRef(readPalette());

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
  palette.value = readPalette();
});
