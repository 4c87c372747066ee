import { SECOND } from '../../src/model/time.js';
import { startWorld } from './world.js';

/** A world whose scheduler is moved by hand. */
export async function startLooking(tables = {}) {
  const world = await startWorld(tables);
  /** Moves the clock on, lets the scheduler act once, and gives the requests that the sites got. */
  world.wait = async (seconds = 61) => {
    const before = world.market.requests.length;
    world.skip(seconds * SECOND);
    await world.app.scheduler.step();
    return world.market.requests.slice(before).filter(({ url }) => !/robots|ecb\./.test(url.href));
  };
  world.quick = (values) => world.track({ quick: 'yes', poll_minutes: '1440', ...values });
  return world;
}
