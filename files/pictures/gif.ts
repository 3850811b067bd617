import { minIndex, range } from "d3-array";
import { GifWriter } from "omggif";
import { type Colour, diverging, mix, OUTLINE, OUTSIDE } from "../../solver/picture/colours.js";
import type { Bitmap } from "./svg.js";

const scale = (steps: number): Colour[] => range(-steps, steps + 1).map((step) => diverging(step / steps));

/** The colour scale, the same under outlines, and greys for the lettering. One palette for all frames does not flicker. */
const PALETTE = [
  ...scale(64),
  ...[0.12, 0.25, 0.45, 0.7].flatMap((ink) => scale(12).map((colour) => mix(colour, OUTLINE, ink))),
  ...range(26).map((step) => mix([255, 255, 255], OUTLINE, step / 25)),
  OUTSIDE,
];

/** In hundredths of a second. The last frame stays a while before the film starts again. */
const DELAY = 7;
const LAST_DELAY = 100;

/** An animated GIF that repeats. All frames have one size. */
export async function encodeGif(count: number, frameAt: (index: number) => Promise<Bitmap>): Promise<Buffer> {
  const nearest = new Map<number, number>();
  const indexOf = (rgb: number): number => {
    const known = nearest.get(rgb);
    if (known !== undefined) return known;
    const index = minIndex(
      PALETTE,
      ([r, g, b]) => (r - (rgb >> 16)) ** 2 + (g - ((rgb >> 8) & 255)) ** 2 + (b - (rgb & 255)) ** 2,
    );
    nearest.set(rgb, index);
    return index;
  };

  const chunks: Buffer[] = [];
  let writer: GifWriter | undefined;
  for (let index = 0; index < count; index++) {
    const { width, height, data } = await frameAt(index);
    // A code takes at most 12 bits, and stands for at least one pixel.
    const buffer = Buffer.alloc(2 * width * height + 2048);
    writer?.setOutputBuffer(buffer);
    writer?.setOutputBufferPosition(0);
    writer ??= new GifWriter(buffer, width, height, {
      loop: 0,
      palette: PALETTE.map(([r, g, b]) => (r << 16) | (g << 8) | b),
    });
    const pixels = new Array<number>(width * height);
    for (let at = 0, before = -1; at < pixels.length; at++) {
      const rgb = (data[4 * at] << 16) | (data[4 * at + 1] << 8) | data[4 * at + 2];
      pixels[at] = rgb === before ? pixels[at - 1] : indexOf(rgb);
      before = rgb;
    }
    const isLast = index === count - 1;
    const end = writer.addFrame(0, 0, width, height, pixels, { delay: isLast ? LAST_DELAY : DELAY });
    chunks.push(Buffer.from(buffer.subarray(0, isLast ? writer.end() : end)));
  }
  return Buffer.concat(chunks);
}
