/** Figures are drawn as SVG and turned into pixels by resvg, with one bundled font, so they look alike on every machine. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { encode } from "fast-png";

/** Eight-bit RGBA pixels, row after row from the top. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export const INK = "#282828";
export const FONT_SIZE = 14;

type Attributes = Readonly<Record<string, string | number>>;

const escaped = (text: string): string =>
  text.replace(/\p{C}/gu, " ").replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function tag(name: string, attributes: Attributes, markup = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  return `<${name}${pairs.join("")}>${markup}</${name}>`;
}

/** Words whose middle is at the height y. */
export const text = (
  words: string,
  x: number,
  y: number,
  anchor: "start" | "middle" | "end",
  more: Attributes = {},
): string => tag("text", { x, y: y + 0.35 * FONT_SIZE, "text-anchor": anchor, fill: INK, ...more }, escaped(words));

export const path = (d: string, stroke = INK, more: Attributes = {}): string =>
  tag("path", { d, stroke, fill: "none", ...more });

const bundled = (name: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(name));

let font: Promise<Uint8Array> | undefined;

export async function rasterize(width: number, height: number, parts: readonly string[]): Promise<Bitmap> {
  font ??= initWasm(new Uint8Array(bundled("@resvg/resvg-wasm/index_bg.wasm"))).then(() =>
    bundled("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  );
  const fontBuffers = [await font];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    "font-size": FONT_SIZE,
    "font-family": "DejaVu Sans",
  };
  const figure = new Resvg(tag("svg", attributes, parts.join("")), { background: "white", font: { fontBuffers } });
  const image = figure.render();
  const data = image.pixels;
  image.free();
  figure.free();
  return { width, height, data };
}

export const encodePng = (bitmap: Bitmap): Uint8Array => encode({ ...bitmap, channels: 4 });
