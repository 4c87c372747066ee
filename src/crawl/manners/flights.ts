import type { Caller } from './pacer.js';

interface Flight<Result> {
  caller: Caller;
  controller: AbortController;
  passengers: number;
  result: Promise<Result>;
}

/** Lets identical work in progress be done once. It is cancelled only when everyone waiting on it has left. */
export class Flights<Result> {
  private readonly flights = new Map<unknown, Flight<Result>>();

  async join(
    key: unknown,
    { isUrgent = false, isLook, signal }: Partial<Caller>,
    work: (caller: Caller) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const flight = this.flights.get(key) ?? this.start(key, { isUrgent, isLook }, work);
    flight.caller.isUrgent ||= isUrgent;
    flight.passengers += 1;
    let leave = (): void => {};
    try {
      return await new Promise<Result>((resolve, reject) => {
        leave = () => reject(signal?.reason);
        signal?.addEventListener('abort', leave);
        flight.result.then(resolve, reject);
      });
    } finally {
      signal?.removeEventListener('abort', leave);
      flight.passengers -= 1;
      if (flight.passengers === 0) {
        this.flights.delete(key);
        if (signal?.aborted) flight.controller.abort(signal.reason);
      }
    }
  }

  async cancelAll(reason: unknown): Promise<void> {
    const flights = [...this.flights.values()];
    for (const { controller } of flights) controller.abort(reason);
    await Promise.allSettled(flights.map(({ result }) => result));
  }

  private start(key: unknown, rank: Omit<Caller, 'signal'>, work: (caller: Caller) => Promise<Result>): Flight<Result> {
    const controller = new AbortController();
    const caller = { ...rank, signal: controller.signal };
    const flight = { caller, controller, passengers: 0, result: work(caller) };
    this.flights.set(key, flight);
    return flight;
  }
}
