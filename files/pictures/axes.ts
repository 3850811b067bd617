/** Scales, their ticks, and the frame that carries them. */
import { ticks } from "d3-array";
import type { Interval } from "../../solver/grid/shape.js";
import { FONT_SIZE, INK, path, tag, text } from "./svg.js";

export interface Axis {
  readonly name?: string;
  readonly range: Interval;
  readonly isLog?: boolean;
}

/** In pixels from the top left corner. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** About the width of a letter or a digit, in pixels. */
export const LETTER = 0.64 * FONT_SIZE;
export const TICK = 5;

/** Where a value lies along an axis, from 0 to 1. */
export function shareOf({ range, isLog }: Axis, value: number): number {
  const [low, high, at] = isLog ? [...range, value].map(Math.log) : [...range, value];
  return (at - low) / (high - low);
}

export const xOf = (area: Area, axis: Axis, value: number): number => area.left + area.width * shareOf(axis, value);
export const yOf = (area: Area, axis: Axis, value: number): number =>
  area.top + area.height * (1 - shareOf(axis, value));

export function numeral(value: number, digits = 12): string {
  const rounded = +value.toPrecision(digits);
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return (isPlain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

export function ticksOf(axis: Axis, count: number): number[] {
  if (!axis.isLog) return ticks(...axis.range, Math.max(2, count));
  const [low, high] = axis.range.map(Math.log10);
  if (high - low >= 2.5)
    return ticks(low, high, Math.min(count, Math.floor(high - low))).map((power) => Number(`1e${power}`));
  if (high - low < 0.5) return ticks(...axis.range, count);
  const powers = [0, 1, 2, 3].map((step) => Math.floor(low) + step);
  return powers
    .flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)))
    .filter((value) => Math.abs(shareOf(axis, value) - 0.5) <= 0.5);
}

const upTicks = (axis: Axis, height: number): number[] => ticksOf(axis, height / 70);

/** The room that an upright axis takes left of its frame. */
export const marginOf = (axis: Axis, height: number): number =>
  Math.ceil(LETTER * Math.max(1, ...upTicks(axis, height).map((value) => numeral(value).length))) + 44;

export const TITLE_HEIGHT = 44;
export const FOOT_HEIGHT = 56;

export const title = (words: string, { left, top }: Area): string =>
  text(words, left, top - 20, "start", { "font-size": FONT_SIZE + 2 });

/** The frame lies just outside the area. `hasGrid` rules lines across it. */
export function frame(area: Area, across: Axis, up: Axis, hasGrid = false): string[] {
  const { left, top, width, height } = area;
  const bottom = top + height;
  const crisp = (place: number): number => Math.floor(place) + 0.5;
  const rule = (d: string): string[] => (hasGrid ? [path(d, "#e6e6e6")] : []);
  const [nameX, nameY] = [left - marginOf(up, height) + 16, top + height / 2];
  const turn = (up.name?.length ?? 0) > 1 ? -90 : 0;
  return [
    ...ticksOf(across, width / 100).flatMap((value) => {
      const x = crisp(xOf(area, across, value));
      return [
        ...rule(`M${x} ${top}v${height}`),
        path(`M${x} ${bottom}v${TICK}`),
        text(numeral(value), x, bottom + 17, "middle"),
      ];
    }),
    ...upTicks(up, height).flatMap((value) => {
      const y = crisp(yOf(area, up, value));
      return [
        ...rule(`M${left} ${y}h${width}`),
        path(`M${left} ${y}h${-TICK}`),
        text(numeral(value), left - 9, y, "end"),
      ];
    }),
    tag("rect", { x: left - 0.5, y: top - 0.5, width: width + 1, height: height + 1, fill: "none", stroke: INK }),
    text(across.name ?? "", left + width / 2, bottom + 39, "middle"),
    text(up.name ?? "", nameX, nameY, "middle", { transform: `rotate(${turn} ${nameX} ${nameY})` }),
  ];
}
