import { once } from 'node:events';
import { open, readFile } from 'node:fs/promises';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { writePrivateFile } from './account.js';
import type { Cluster } from './cluster.js';
import { hasPostmaster } from './postmaster.js';

/** Where a cluster's server listens, now and after any restart. */
export interface Endpoint {
  host: string;
  port: number;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const PORT_FILE = 'carrel-port';

/** For a socket, the port is only a part of the file's name. */
const SOCKET_PORT = 5432;
export const SOCKET_FILE = `.s.PGSQL.${SOCKET_PORT}`;
const LONGEST_SOCKET_PATH = 107;

export function isSocket(endpoint: Endpoint): boolean {
  return endpoint.host !== LOOPBACK;
}

export function openEndpoint(cluster: Cluster): Promise<Endpoint> {
  return process.platform === 'linux' ? openSocket(cluster) : openPort(cluster);
}

/** A server in another container that shares the folder is not among our processes, but its socket answers. */
export async function socketAnswers(endpoint: Endpoint): Promise<boolean> {
  if (!isSocket(endpoint)) return false;
  const socket = connect(join(endpoint.host, SOCKET_FILE));
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN';
  } finally {
    socket.destroy();
  }
}

/** The socket lies among the cluster's files, where no other user can reach it. */
async function openSocket({ folder }: Cluster): Promise<Endpoint> {
  // To the driver, a comma or a colon in a host separates hosts or a port.
  const usable = Buffer.byteLength(join(folder, SOCKET_FILE)) <= LONGEST_SOCKET_PATH && !/[,:[\]]/.test(folder);
  if (usable) return { host: folder, port: SOCKET_PORT, close: () => Promise.resolve() };
  const handle = await open(folder);
  return { host: `/proc/${process.pid}/fd/${handle.fd}`, port: SOCKET_PORT, close: () => handle.close() };
}

/** The port is kept while it is free, since other holders may be waiting for the server to come back there. */
async function openPort(cluster: Cluster): Promise<Endpoint> {
  const file = join(cluster.folder, PORT_FILE);
  let port = Number(await readFile(file, 'utf8').catch(() => 0));
  if (!(await hasPostmaster(cluster))) {
    port = await claimPort(port).catch(() => claimPort(0));
    await writePrivateFile(file, `${port}\n`, cluster.account);
  }
  return { host: LOOPBACK, port, close: () => Promise.resolve() };
}

async function claimPort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
