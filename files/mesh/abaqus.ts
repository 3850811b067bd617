/** Abaqus input files, as Gmsh, Cubit, HOHQMesh and Abaqus itself write them. Keywords about all but the mesh are passed over. */
import type { Side } from "../../solver/index.js";
import { quoted } from "../errors.js";
import { NamedSets } from "./abaqus-sets.js";
import { cornersOfSide, type Element, type Mesh, MeshBuilder, sidesOf } from "./builder.js";
import { readCurvedSides, readSideNames } from "./ism.js";
import { abaqusOrder } from "./node-order.js";
import { type Line, linesOf, repeat, TextRecords } from "./records.js";

/** The element types of each dimension. The group is the number of nodes. */
const TYPES = [
  /^(?:MASS|ROTARYI)$/,
  /^(?:(?:T[23]D|R2D|DC1D|AC1D)([23])|B[23][123])/,
  /^(?:CP[SE]G?|[DA]?CAX|[DA]C2D|D?S|(?:SF)?M3D|R3D)([489])(?!\d)/,
  /^(?:[DA]?C3D|SC)(8|20|27)/,
];

/** The sides S1, S2, ... of a solid, or E1, E2, ... of a shell, by dimension. */
const FACES: Readonly<Record<number, readonly Side[]>> = {
  2: ["south", "east", "north", "west"],
  3: ["bottom", "top", "south", "east", "north", "west"],
};

/** Keywords whose data would add to the mesh or move it. */
const UNSUPPORTED = ["NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "SYSTEM"];
const FLATTEN = "Export the mesh as one flat file, with all its nodes and elements listed.";

const FULL_LINE = 16;

const fieldsOf = (text: string): string[] =>
  text
    .split(text.includes(";") ? ";" : ",")
    .map((field) => field.trim().replace(/^"(.*)"$/, "$1"))
    .filter(Boolean);

export function parseAbaqus(text: string): Mesh {
  const lines = linesOf(text);
  const reader = new AbaqusReader(
    new TextRecords(
      lines.filter((line) => !line.text.startsWith("**")),
      fieldsOf,
    ),
  );
  reader.read();
  const curves = lines.findIndex((line) => /^\*\*.*HOHQMesh boundary information/i.test(line.text));
  if (curves >= 0) readCurves(lines.slice(curves), reader.mesh);
  else if (!lines.at(-1)?.text.startsWith("**")) reader.requireWhole();
  return reader.mesh.build();
}

/** HOHQMesh adds, as comments, the curved sides of all elements as in ISM, and then their side names. */
function readCurves(lines: readonly Line[], mesh: MeshBuilder): void {
  const comments = lines.map(({ number, text }) => ({ number, text: /^\*\*\s*(.*)/.exec(text)?.[1] ?? "" }));
  const file = new TextRecords(comments.filter(({ text }) => text));
  file.line("the heading");
  const [degree] =
    /\d+$/.exec(file.line("the degree")) ?? file.fail('"mesh polynomial degree = N" is due here. Check the line.');
  const cells = mesh.cells();
  for (const cell of cells) {
    const corners = file.record(`the corners of element ${cell.id}`, () => cell.corners.map(() => file.size()));
    if (!corners.every((node) => cell.corners.includes(node)))
      file.fail(`these are not the corners of element ${cell.id}. Keep the elements and their curves in one order.`);
    readCurvedSides(file, cell, Number(degree));
  }
  for (const cell of cells) readSideNames(file, mesh, cell, sidesOf(cell));
}

type Parameters = ReadonlyMap<string, string>;

class AbaqusReader {
  readonly mesh: MeshBuilder;
  private readonly elements = new Map<number, Element>();
  private readonly nodeSets: NamedSets;
  private readonly elementSets: NamedSets;
  private readonly surfaces = new Set<string>();
  private readonly keywords: string[] = [];
  private readonly usedNodes = new Set<number>();

  constructor(private readonly file: TextRecords) {
    this.mesh = new MeshBuilder(file);
    this.nodeSets = new NamedSets(file, "node", this.mesh.nodes);
    this.elementSets = new NamedSets(file, "element", this.elements);
  }

  read(): void {
    const { file } = this;
    while (!file.isAtEnd) {
      let line = file.line("a keyword");
      if (!line.startsWith("*")) continue;
      while (line.endsWith(",") && /^[a-z][^,]*=/i.test(file.peek())) line += file.line("a parameter");
      const [keyword = "", ...rest] = fieldsOf(line.slice(1));
      const pairs = rest.map((field) => field.split("=").map((part) => part.trim().replace(/^"(.*)"$/, "$1")));
      this.section(keyword.toUpperCase(), new Map(pairs.map(([key, value = ""]) => [key.toUpperCase(), value])));
    }
    if (this.keywords.lastIndexOf("PART") > this.keywords.lastIndexOf("END PART")) file.line("*END PART");
    if (this.elements.size === 0) file.line("*ELEMENT");
    this.nameBySets();
  }

  /** The format counts nothing, so a file cut between two elements shows only in what it leaves unused. */
  requireWhole(): void {
    if (this.keywords.at(-1) !== "ELEMENT") return;
    const last = [...this.mesh.nodes.keys()].at(-1) ?? 0;
    const fault = this.usedNodes.has(last) ? this.mesh.boundaryFault() : `node ${last} belongs to no cell`;
    if (!fault) return;
    this.file.fail(
      `the file ends among its elements, and ${fault}. ` +
        "It seems cut off: export it again or, if it is whole, end it with the line **.",
    );
  }

  private section(keyword: string, parameters: Parameters): void {
    const { file } = this;
    const hasData = (): boolean => !file.isAtEnd && !file.peek().startsWith("*");
    const eachLine = (what: string, read: () => void): void => {
      while (hasData()) file.record(what, read);
    };
    const needed = (key: string): string =>
      parameters.get(key) || file.fail(`*${keyword} lacks ${key}=. Check the line.`);
    this.keywords.push(keyword);

    if (keyword === "INCLUDE" || (parameters.has("INPUT") && ["NODE", "ELEMENT"].includes(keyword)))
      file.fail(`*${keyword} refers to another file. ${FLATTEN}`);
    if (UNSUPPORTED.includes(keyword) && hasData()) file.fail(`*${keyword} is not supported. ${FLATTEN}`);
    if (
      keyword === "INSTANCE" &&
      (file.peekWords().some(Number) || this.keywords.indexOf(keyword) < this.keywords.length - 1)
    )
      file.fail(`this instance moves or repeats a part. ${FLATTEN}`);

    if (keyword === "NODE") eachLine("a node", () => this.node(parameters.get("NSET")));
    if (keyword === "ELEMENT") {
      const type = this.typeOf(needed("TYPE"));
      eachLine("an element", () => this.element(type, parameters.get("ELSET")));
    }
    if (keyword === "NSET" || keyword === "ELSET") {
      const [sets, name] = [keyword === "NSET" ? this.nodeSets : this.elementSets, needed(keyword)];
      sets.add(name, []);
      eachLine(`the set ${name}`, () =>
        sets.add(name, parameters.has("GENERATE") ? sets.readRange() : sets.readList()),
      );
    }
    if (
      keyword === "SURFACE" &&
      (parameters.get("TYPE") ?? "ELEMENT").toUpperCase() === "ELEMENT" &&
      !parameters.has("COMBINE")
    ) {
      const name = needed("NAME");
      eachLine(`the surface ${name}`, () => this.surface(name));
    }
  }

  private node(set?: string): void {
    const { file } = this;
    const id = file.size();
    const [x, y, z = 0] = repeat(Math.max(2, file.remaining), () => file.real());
    this.mesh.addNode(id, [x, y, z]);
    if (set) this.nodeSets.add(set, [id]);
  }

  private typeOf(type: string): { dimension: number; nodes: number } {
    for (const [dimension, pattern] of TYPES.entries()) {
      const match = pattern.exec(type.toUpperCase());
      if (match) return { dimension, nodes: Number(match[1] ?? 2 ** dimension) };
    }
    return this.file.fail(
      `elements of type ${quoted(type)} cannot serve. Mesh with quadrilaterals or hexahedra alone.`,
    );
  }

  private element({ dimension, nodes: least }: { dimension: number; nodes: number }, set?: string): void {
    const { file } = this;
    // A line holds 16 numbers at most, and a comma at its end says that more follow.
    while (file.lastLine.endsWith(",") && (file.remaining <= least || file.remaining % FULL_LINE === 0))
      file.continue();
    const id = file.size();
    const nodes = repeat(Math.max(least, file.remaining), () => file.size());
    const order =
      abaqusOrder(dimension, nodes.length) ??
      file.fail(`element ${id} has ${nodes.length} nodes, and its type has ${least}. Check the line.`);
    if (this.elements.has(id)) file.fail(`element ${id} is defined twice. Export the mesh as one part.`);
    this.elements.set(id, this.mesh.addElement(id, nodes, order));
    for (const node of nodes) this.usedNodes.add(node);
    if (set) this.elementSets.add(set, [id]);
  }

  /** Without a face, the line means the elements themselves, or all the outer sides that they have. */
  private surface(name: string): void {
    const { file, mesh } = this;
    this.surfaces.add(name.toUpperCase());
    const members = this.elementSets.readMembers().flatMap((id) => this.elements.get(id) ?? []);
    const face = file.remaining > 0 ? file.word() : "";
    const outer = new Set(face ? [] : mesh.outerSides().map(String));
    for (const element of members) {
      const mark = (side: Side): void => mesh.nameSide(cornersOfSide(element, side), name);
      if (/^[SE]\d$/i.test(face)) {
        mark(
          FACES[element.lattice.dimension]?.[Number(face[1]) - 1] ??
            file.fail(`element ${element.id} has no face ${face}. Check the line.`),
        );
      } else {
        mesh.nameSide(element.corners, name);
        sidesOf(element)
          .filter((side) => outer.has(String(cornersOfSide(element, side))))
          .forEach(mark);
      }
    }
  }

  /** A set of elements names them. A set of some nodes names the outer sides that lie in it, unless its name is taken. */
  private nameBySets(): void {
    for (const { name, members } of this.elementSets.all())
      for (const id of members) this.elements.get(id)?.names.add(name);
    const outer = this.mesh.outerSides();
    for (const { name, members } of this.nodeSets.all()) {
      if (members.size === this.mesh.nodes.size || this.elementSets.has(name) || this.surfaces.has(name.toUpperCase()))
        continue;
      for (const corners of outer) if (corners.every((node) => members.has(node))) this.mesh.nameSide(corners, name);
    }
  }
}
