export type Colour = readonly number[];

export const OUTSIDE: Colour = [226, 226, 226];
export const OUTLINE: Colour = [40, 40, 40];

/** From −1 to 1. Both halves darken alike, so the size of a value reads the same in either sign. */
const STOPS: readonly Colour[] = [
  [10, 40, 100],
  [28, 92, 172],
  [80, 155, 210],
  [172, 210, 234],
  [252, 252, 250],
  [250, 198, 160],
  [235, 122, 78],
  [188, 44, 40],
  [104, 8, 30],
];

export const mix = (from: Colour, to: Colour, share: number): Colour =>
  from.map((_, channel) => Math.round(from[channel] + share * (to[channel] - from[channel])));

/** Blue at −1, white at 0 and red at 1. */
export function diverging(value: number): Colour {
  const place = ((Math.max(-1, Math.min(1, value)) + 1) / 2) * (STOPS.length - 1);
  const stop = Math.min(Math.floor(place), STOPS.length - 2);
  return mix(STOPS[stop], STOPS[stop + 1], place - stop);
}

const LEVELS = 255;
const SCALE = Array.from({ length: 2 * LEVELS + 1 }, (_, level) => diverging(level / LEVELS - 1));

/** The colour of a pixel with that value and that share of outline. */
export function shade(value: number, ink: number, outside = OUTSIDE): Colour {
  const colour = Number.isNaN(value) ? outside : SCALE[Math.round((Math.max(-1, Math.min(1, value)) + 1) * LEVELS)];
  return ink > 0 ? mix(colour, OUTLINE, ink) : colour;
}

/** The largest size of a value. NaN does not count. */
export function peakOf(values: Float32Array): number {
  let peak = 0;
  for (let at = 0; at < values.length; at++) if (Math.abs(values[at]) > peak) peak = Math.abs(values[at]);
  return peak;
}
