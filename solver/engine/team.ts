/**
 * Worker threads that run jobs beside the calling thread, which waits for them. Jobs travel once, as messages. After
 * that a round costs two atomic counters: the caller raises `round`, and each worker lowers `busy` when it is done.
 */

import { ProblemError } from "../errors.js";
import type { Task } from "../task.js";
import { type Job, linker } from "./job.js";

const workerThreads = () => process.getBuiltinModule("node:worker_threads");
type Port = InstanceType<ReturnType<typeof workerThreads>["MessagePort"]>;

/** The places in the shared array of counters. */
const SLOTS = { round: 0, job: 1, busy: 2, failed: 3 };
const DISMISSED = -1;
const STARTING_MILLISECONDS = 60_000;

/** Returns once a counter has left a value. Waking a thread takes longer than most waits, so it spins first. */
function awaitChange(counters: Int32Array, slot: number, value: number, milliseconds?: number): boolean {
  for (let spins = 0; spins < 20_000; spins++) if (Atomics.load(counters, slot) !== value) return true;
  while (Atomics.load(counters, slot) === value) {
    if (Atomics.wait(counters, slot, value, milliseconds) === "timed-out") return false;
  }
  return true;
}

/** A worker's whole life. It gets this function as text, with all that it needs as arguments. */
function serve(slots: typeof SLOTS, wait: typeof awaitChange, link: (job: Job) => Task): void {
  const { receiveMessageOnPort, workerData } = process.getBuiltinModule("node:worker_threads");
  const { counters, port }: { counters: Int32Array; port: Port } = workerData;
  const tasks: Task[] = [];
  for (let round = 0; ; round = (round + 1) | 0) {
    if (Atomics.sub(counters, slots.busy, 1) === 1) Atomics.notify(counters, slots.busy);
    wait(counters, slots.round, round);
    const job = counters[slots.job];
    if (job < 0) return;
    try {
      while (tasks.length <= job) tasks.push(link(receiveMessageOnPort(port)?.message));
      tasks[job]();
    } catch (error) {
      port.postMessage(String(error));
      counters[slots.failed] = 1;
    }
  }
}

/** Tools that keep the names of functions wrap them in `__name`, which a worker would lack. */
const script = (): string =>
  `const __name = (f) => f; (${serve})(${JSON.stringify(SLOTS)}, ${awaitChange}, (${linker})());`;

function announce(counters: Int32Array, job: number): void {
  counters[SLOTS.job] = job;
  Atomics.add(counters, SLOTS.round, 1);
  Atomics.notify(counters, SLOTS.round);
}

const abandoned = new FinalizationRegistry((counters: Int32Array) => announce(counters, DISMISSED));

export class Team {
  private readonly counters = new Int32Array(new SharedArrayBuffer(4 * Object.keys(SLOTS).length));
  private readonly link = linker();
  private ports: Port[];
  private jobs = 0;

  /** `threads` includes the caller. The workers do not keep the process alive. */
  constructor(threads: number) {
    const { MessageChannel, Worker } = workerThreads();
    const { counters } = this;
    counters[SLOTS.busy] = threads - 1;
    this.ports = Array.from({ length: threads - 1 }, () => {
      const { port1, port2: port } = new MessageChannel();
      new Worker(script(), { eval: true, execArgv: [], workerData: { counters, port }, transferList: [port] }).unref();
      return port1;
    });
    abandoned.register(this, counters);
  }

  /** Runs one job on each thread. Once the team is dismissed, the caller runs them all. */
  together([own, ...others]: readonly Job[]): Task {
    const { counters } = this;
    const [id, task] = [this.jobs++, this.link(own)];
    for (const [at, port] of this.ports.entries()) port.postMessage(others[at]);
    let rest: Task[] | undefined;
    return () => {
      if (this.ports.length === 0) {
        rest ??= others.map(this.link);
        for (const other of [task, ...rest]) other();
        return;
      }
      this.gather(STARTING_MILLISECONDS);
      counters[SLOTS.busy] = this.ports.length;
      announce(counters, id);
      task();
      this.gather();
    };
  }

  dismiss(): void {
    announce(this.counters, DISMISSED);
    for (const port of this.ports) port.close();
    this.ports = [];
  }

  /** Waits until no worker is busy. */
  private gather(milliseconds?: number): void {
    const { counters } = this;
    for (let busy = Atomics.load(counters, SLOTS.busy); busy > 0; busy = Atomics.load(counters, SLOTS.busy)) {
      if (!awaitChange(counters, SLOTS.busy, busy, milliseconds))
        throw new ProblemError("The worker threads did not start. Use fewer threads, or one.");
    }
    if (counters[SLOTS.failed] === 0) return;
    const { receiveMessageOnPort } = workerThreads();
    throw new Error(
      `A worker thread failed: ${this.ports.flatMap((port) => receiveMessageOnPort(port)?.message ?? [])}`,
    );
  }
}
