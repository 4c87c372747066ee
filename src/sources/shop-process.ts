// What a `ShopReader`'s processes run.
import { setPriority } from 'node:os';

export { default } from './shop-task.js';

/** The server goes first when both want a core. */
const NICENESS = 5;

try {
  setPriority(NICENESS);
} catch {
  // Veola was started with a lower priority already.
}
