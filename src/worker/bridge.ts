import { wrap, type Remote } from 'comlink';
import type { Api } from './api';
import SolverWorker from './solver.worker?worker';

export type Task<Value> = (api: Remote<Api>) => Promise<Value>;

/** A cancelled call that ends within this time keeps its worker, which is cheaper than a new one. */
const GRACE_MS = 50;

/** One worker, for as long as it lives. */
class Connection {
  alive = true;
  private readonly worker = new SolverWorker();
  private readonly api = wrap<Api>(this.worker);
  private rejectCall?: (reason: Error) => void;

  constructor() {
    const died = (cause = '') =>
      this.end(`The worker stopped unexpectedly${cause && ` (${cause})`}.`);
    this.worker.addEventListener('error', (event) => died(event.message));
    this.worker.addEventListener('messageerror', () => died());
    // A worker that the browser ends fires no event, but its lock comes free.
    const lock = `evenload-worker-${Math.random()}`;
    this.api.holdLock(lock).then(
      () => navigator.locks.request(lock, () => died()),
      () => 'without locks, the events above must do',
    );
  }

  /** Comlink's own calls never settle once the worker is gone; this one does. */
  run<Value>(task: Task<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.rejectCall = reject;
      task(this.api).then(resolve, reject);
    });
  }

  end(reason: string): void {
    this.alive = false;
    this.worker.terminate();
    this.rejectCall?.(new Error(reason));
  }
}

/** Runs tasks one at a time on one worker, which starts when needed and is replaced when lost. */
export class Lane {
  private connection?: Connection;
  private queue: Promise<unknown> = Promise.resolve();

  /** Aborting rejects the call at once, and ends the worker unless it is about to finish. */
  call<Value>(task: Task<Value>, signal?: AbortSignal): Promise<Value> {
    return new Promise((resolve, reject) => {
      let running: Connection | undefined;
      const abort = () => {
        reject(signal?.reason);
        if (running) setTimeout(() => running?.end('Cancelled.'), GRACE_MS);
      };
      signal?.addEventListener('abort', abort);

      this.queue = this.queue.then(async () => {
        try {
          signal?.throwIfAborted();
          if (!this.connection?.alive) this.connection = new Connection();
          running = this.connection;
          resolve(await running.run(task));
        } catch (error) {
          // After anything but bad input, such as code that failed to load, the worker is suspect.
          if ((error as Error).name !== 'InputError') running?.end('Failed.');
          reject(error);
        } finally {
          running = undefined;
          signal?.removeEventListener('abort', abort);
        }
      });
    });
  }

  /** Frees the worker and its memory. The next call starts another. */
  close(): void {
    this.connection?.end('Cancelled.');
  }
}

const lanes = new Map<string, Lane>();

/** Work that must not wait for other work takes a lane of its own. */
export function lane(name: string): Lane {
  const named = lanes.get(name) ?? new Lane();
  lanes.set(name, named);
  return named;
}
