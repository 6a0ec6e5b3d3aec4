import { dataUrlOf } from '../import/read-files';

/** In pixels: sharp at the size that it prints, and small enough to keep in the project. */
const LARGEST = { width: 600, height: 300 };

/** Any picture that the browser can show, as a small PNG. Rejects for any other file. */
export async function logoOf(file: File): Promise<string> {
  const image = new Image();
  image.src = await dataUrlOf(file);
  await image.decode();
  const scale = Math.min(LARGEST.width / image.width, LARGEST.height / image.height);
  const [width, height] = [image.width, image.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL('image/png');
}
