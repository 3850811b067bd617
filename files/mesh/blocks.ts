import type { AnyBlock } from "../../solver/index.js";
import type { Cell, Mesh } from "./builder.js";

/** How a cell is discretised, by `points` or by an `element`, and what holds in it. */
export type CellSettings = Omit<AnyBlock, "box" | "map" | "edges" | "nodes" | "sides">;

/** One block for each cell, named like `mesh#17` by its number in the file. */
export function meshBlocks(
  { cells }: Mesh,
  settings: CellSettings | ((cell: Cell) => CellSettings),
  name = "mesh",
): Record<string, AnyBlock> {
  return Object.fromEntries(
    cells.map((cell) => [
      `${name}#${cell.id}`,
      { ...(typeof settings === "function" ? settings(cell) : settings), map: cell.map, sides: cell.sides },
    ]),
  );
}

/** The mesh and the cell that a block's name stands for, if any. */
export function cellOf(block: string): { mesh: string; id: number } | undefined {
  const [, mesh, id] = /^(.*)#(\d+)$/s.exec(block) ?? [];
  return id ? { mesh, id: Number(id) } : undefined;
}
