import type { Interval } from "../grid/shape.js";
import type { Vertex } from "./section.js";

/** Dots along each side of a pixel. Outlines are found between dots, which smooths them. */
const DOTS = 3;
const MIDDLE = 1;

/** A dot on the edge between two triangles must belong to one of them, whatever the rounding. */
const EDGE = -1e-9;

/** Triangles of blocks, painted on pixels. The nearest to the eye shows. */
export class Canvas {
  /** At the centre of each pixel: the block or −1, and the three fractional indices in it. */
  readonly centres: Int32Array;
  readonly indices: Float32Array;
  private readonly owners: Int32Array;
  private readonly depths: Float32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly ranges: readonly Interval[],
  ) {
    this.centres = new Int32Array(width * height).fill(-1);
    this.indices = new Float32Array(3 * width * height);
    this.owners = new Int32Array(width * height * DOTS ** 2).fill(-1);
    this.depths = new Float32Array(this.owners.length).fill(-Infinity);
  }

  paint(block: number, a: Vertex, b: Vertex, c: Vertex): void {
    const [ax, ay, bx, by, cx, cy] = [
      this.column(a),
      this.row(a),
      this.column(b),
      this.row(b),
      this.column(c),
      this.row(c),
    ];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    const right = Math.min(DOTS * this.width - 1, Math.max(ax, bx, cx) - EDGE);
    const bottom = Math.min(DOTS * this.height - 1, Math.max(ay, by, cy) - EDGE);
    for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy) + EDGE)); y <= bottom; y++) {
      for (let x = Math.max(0, Math.ceil(Math.min(ax, bx, cx) + EDGE)); x <= right; x++) {
        const wb = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
        const wc = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
        const wa = 1 - wb - wc;
        const dot = y * DOTS * this.width + x;
        const depth = wa * a[2] + wb * b[2] + wc * c[2];
        if (!(wa >= EDGE && wb >= EDGE && wc >= EDGE) || depth < this.depths[dot]) continue;
        this.depths[dot] = depth;
        this.owners[dot] = block;
        if (x % DOTS !== MIDDLE || y % DOTS !== MIDDLE) continue;
        const pixel = ((y - MIDDLE) * this.width + x - MIDDLE) / DOTS;
        this.centres[pixel] = block;
        for (let axis = 0; axis < 3; axis++)
          this.indices[3 * pixel + axis] = wa * a[3 + axis] + wb * b[3 + axis] + wc * c[3 + axis];
      }
    }
  }

  /** The share of each pixel that is outline. The rim of the domain is full black, and interfaces have `strength`. */
  ink(strength: number): Float32Array {
    const { owners, width, height } = this;
    const [columns, rows] = [DOTS * width, DOTS * height];
    const ink = new Float32Array(width * height);
    const between = (own: number, x: number, y: number): number => {
      const other = x >= 0 && x < columns && y >= 0 && y < rows ? owners[y * columns + x] : own;
      return other === own ? 0 : other < 0 || own < 0 ? 1 : strength;
    };
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) {
        const own = owners[y * columns + x];
        const share = Math.max(
          between(own, x - 1, y),
          between(own, x + 2, y),
          between(own, x, y - 1),
          between(own, x, y + 2),
        );
        if (share > 0) ink[Math.floor(y / DOTS) * width + Math.floor(x / DOTS)] += share / DOTS ** 2;
      }
    }
    return ink;
  }

  private column(vertex: Vertex): number {
    const [low, high] = this.ranges[0];
    return ((vertex[0] - low) / (high - low)) * DOTS * this.width - 0.5;
  }

  private row(vertex: Vertex): number {
    const [low, high] = this.ranges[1];
    return ((high - vertex[1]) / (high - low)) * DOTS * this.height - 0.5;
  }
}
