import type dns from 'node:dns';
import { Agent } from 'node:http';
import type { Socket } from 'node:net';
import type { Server } from 'proxy-chain';
import { messageOf } from '../../model/errors.js';
import type { AddressGuard } from './address-guard.js';

/** proxy-chain answers with one of these when it cannot reach the upstream proxy or the site. */
export const isGatewayFailure = (status: number): boolean => status >= 590 && status <= 599;

/**
 * Small proxies on loopback. Everything that the browser asks for passes through one, which is
 * how the address guard sees redirects, frames, workers and WebSockets. A gateway also gives the
 * HTTP client and the browser one way to use an HTTP or SOCKS proxy that has a password.
 */
export class Gateways {
  private readonly servers = new Map<string, Promise<Server>>();

  async urlFor(guard: AddressGuard, upstream: string | null): Promise<string> {
    const key = JSON.stringify([guard.allowed, upstream]);
    const server = this.servers.get(key) ?? start(guard, upstream);
    this.servers.set(key, server);
    return `http://127.0.0.1:${(await server).port}`;
  }

  async close(): Promise<void> {
    const servers = [...this.servers.values()];
    this.servers.clear();
    await Promise.allSettled(servers.map(async (server) => (await server).close(true)));
  }
}

async function start(guard: AddressGuard, upstream: string | null): Promise<Server> {
  const { Server, RequestError } = await import('proxy-chain');
  // proxy-chain leaves its request to a silent site open after the browser has given up on it.
  const agents = new WeakMap<Socket, Agent>();
  const agentFor = (client: Socket): Agent => {
    const known = agents.get(client);
    if (known) return known;
    const agent = new Agent({ keepAlive: true });
    agents.set(
      client.once('close', () => agent.destroy()),
      agent,
    );
    return agent;
  };
  const server = new Server({
    host: '127.0.0.1',
    port: 0,
    async prepareRequestFunction({ hostname, port, request }) {
      const url = new URL(`http://${hostname}:${port}`);
      await guard.check(url).catch((error) => Promise.reject(new RequestError(messageOf(error), 403)));
      const route = upstream
        ? { upstreamProxyUrl: upstream }
        : { dnsLookup: guard.lookupFor(url) as typeof dns.lookup };
      return { ...route, httpAgent: agentFor(request.socket) };
    },
  });
  await server.listen();
  server.server.unref();
  return server;
}
