import { ProblemError } from "../errors.js";
import type { Face } from "./face.js";

/** Gives each outer face the entry for `block.side`, or else for its side, or else the `default`. */
export function selectByFace<T>(
  table: Readonly<Record<string, T>>,
  faces: readonly Face[],
  outer: readonly Face[],
): Map<Face, T> {
  for (const selector of Object.keys(table)) {
    const matches = (face: Face): boolean => selector === face.name || selector === face.side;
    if (selector === "default" || outer.some(matches)) continue;
    if (faces.some(matches)) {
      throw new ProblemError(
        `${selector} is an interface between two blocks, and takes no boundary condition. Remove it.`,
      );
    }
    const sides = [...new Set(faces.map((face) => face.side))].join(", ");
    throw new ProblemError(
      `The boundary "${selector}" names no side. Use default, a side (${sides}), or the like of ${outer[0].name}.`,
    );
  }
  return new Map(
    outer.map((face) => {
      const entry = table[face.name] ?? table[face.side] ?? table.default;
      if (entry === undefined)
        throw new ProblemError(`${face.name} has no boundary condition. Give it one, or give a default.`);
      return [face, entry];
    }),
  );
}
