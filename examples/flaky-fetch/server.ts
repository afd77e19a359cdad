import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

/** What the server has seen. */
export interface Ledger {
  /** When each request came. */
  readonly arrivals: number[];
  /** The id of each item that was sent whole. */
  readonly served: number[];
  open: number;
  mostOpen: number;
}

export interface FlakyServer {
  readonly url: string;
  readonly ledger: Ledger;
  close(): Promise<void>;
}

/** Spoils the first request for some of the items, in each of four ways. Gives whether it did. */
function sabotage(id: number, response: ServerResponse): boolean {
  const staysSilent = id % 100 === 11;
  if (id % 10 === 3) response.writeHead(500).end();
  else if (id % 500 === 7) response.writeHead(429, { "retry-after": "1" }).end();
  else if (id % 100 === 42) response.destroy();
  else return staysSilent;
  return true;
}

/** Serves `/items/<id>`, unreliably, on a free port of this machine. */
export async function startServer(): Promise<FlakyServer> {
  const ledger: Ledger = { arrivals: [], served: [], open: 0, mostOpen: 0 };
  const asked = new Set<number>();

  const server = createServer((request, response) => {
    ledger.arrivals.push(performance.now());
    ledger.mostOpen = Math.max(ledger.mostOpen, ++ledger.open);
    response.on("close", () => ledger.open--);

    const id = Number(request.url?.match(/^\/items\/(\d+)$/)?.[1]);
    if (Number.isNaN(id)) return void response.writeHead(404).end();
    const isFirst = !asked.has(id);
    asked.add(id);
    if (isFirst && sabotage(id, response)) return;
    const item = JSON.stringify({ id, name: `item ${id}` });
    setTimeout(() => response.end(item, () => ledger.served.push(id)), 10);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    ledger,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
