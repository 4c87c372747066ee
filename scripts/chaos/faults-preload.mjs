// Loaded into the server under test. It lets the run set the server's clock and its host name.
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';

let offset = Number(process.env.CHAOS_OFFSET ?? 0);
const RealDate = Date;
globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, kind) =>
    Reflect.construct(target, args.length > 0 ? args : [RealDate.now() + offset], kind),
  get: (target, key) => (key === 'now' ? () => RealDate.now() + offset : Reflect.get(target, key)),
});
process.on('message', (message) => {
  offset = message.offset;
});
process.channel?.unref();

os.hostname = () => process.env.CHAOS_HOST ?? 'first';
syncBuiltinESMExports();
