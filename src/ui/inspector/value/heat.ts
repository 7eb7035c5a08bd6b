import type { GridDetail } from '../../../../worker/inspector/protocol.ts';

/** From least to greatest. Lightness rises all the way, so the order shows without colour too. */
const RAMP = [
  [36, 28, 110],
  [79, 70, 229],
  [56, 170, 200],
  [140, 220, 150],
  [253, 240, 160],
];

export const RAMP_GRADIENT = `linear-gradient(to right, ${RAMP.map((stop) => `rgb(${stop.join(' ')})`).join(', ')})`;

/** RGBA bytes for a heat map. A cell that is not a finite number stays clear. */
function heatPixels(levels: Float32Array): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(levels.length * 4);
  levels.forEach((level, cell) => {
    if (Number.isNaN(level)) return;
    const position = level * (RAMP.length - 1);
    const stop = Math.min(Math.floor(position), RAMP.length - 2);
    const colour = RAMP[stop].map(
      (low, channel) => low + (RAMP[stop + 1][channel] - low) * (position - stop),
    );
    pixels.set([...colour, 255], cell * 4);
  });
  return pixels;
}

export function paintHeat(canvas: HTMLCanvasElement, { width, height, levels }: GridDetail['heat']): void {
  Object.assign(canvas, { width, height });
  if (levels.length > 0)
    canvas.getContext('2d')?.putImageData(new ImageData(heatPixels(levels), width, height), 0, 0);
}
