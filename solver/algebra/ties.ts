import type { Task } from "../task.js";
import type { Space } from "./linear-map.js";
import { Sparse } from "./sparse.js";

/** Groups of elements that must be equal, as the copies of a node are where conforming faces meet. */
export class Ties {
  private readonly leaders = new Map<number, number>();

  tie(a: number, b: number): void {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    this.leaders.set(first, Math.min(first, second)).set(second, Math.min(first, second));
  }

  /** The first element of its group. */
  leaderOf(element: number): number {
    const next = this.leaders.get(element) ?? element;
    if (next === element) return element;
    const leader = this.leaderOf(next);
    this.leaders.set(element, leader);
    return leader;
  }

  groups(): number[][] {
    const groups = new Map<number, number[]>();
    for (const element of Int32Array.from(this.leaders.keys()).sort()) {
      const leader = this.leaderOf(element);
      if (leader === element) groups.set(leader, [leader]);
      else groups.get(leader)?.push(element);
    }
    return [...groups.values()];
  }
}

/** The orthogonal projection that makes each group equal: its weighted mean. */
export class Averaging {
  /** The elements, group after group, with their shares of the mean. Group g ends before `ends[g]`. */
  private readonly members: Int32Array;
  private readonly shares: Float64Array;
  private readonly ends: Int32Array;

  constructor(groups: readonly (readonly number[])[], space: Space) {
    this.members = Int32Array.from(groups.flat());
    this.shares = Float64Array.from(this.members, (element) => space.weight(element));
    this.ends = new Int32Array(groups.length);
    let start = 0;
    for (const [group, { length }] of groups.entries()) {
      let total = 0;
      for (let at = start; at < start + length; at++) total += this.shares[at];
      for (let at = start; at < start + length; at++) this.shares[at] /= total;
      start += length;
      this.ends[group] = start;
    }
  }

  project(field: Float64Array): Task {
    return average.bind(undefined, field, this.members, this.shares, this.ends);
  }

  /** The projection less the identity. */
  assemble(): Sparse {
    const { members, shares, ends } = this;
    return Sparse.of((put) => {
      ends.forEach((end, group) => {
        const start = ends[group - 1] ?? 0;
        for (let i = start; i < end; i++) {
          for (let j = start; j < end; j++) put(members[i], members[j], shares[j] - Number(i === j));
        }
      });
    });
  }
}

/** It averages the differences from the first member, so that rounding in the shares does not scale a field. */
function average(field: Float64Array, members: Int32Array, shares: Float64Array, ends: Int32Array): void {
  for (let group = 0, start = 0; group < ends.length; start = ends[group++]) {
    const first = field[members[start]];
    let mean = first;
    for (let at = start + 1; at < ends[group]; at++) mean += shares[at] * (field[members[at]] - first);
    for (let at = start; at < ends[group]; at++) field[members[at]] = mean;
  }
}
