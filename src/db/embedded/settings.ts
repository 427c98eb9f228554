import type { Cluster } from './cluster.js';
import { type Endpoint, isSocket } from './endpoint.js';
import { workingFolder } from './program.js';

const SETTINGS = {
  timezone: 'UTC',
  log_timezone: 'UTC',
  max_connections: '100',
  shared_buffers: '256MB',
  work_mem: '16MB',
  maintenance_work_mem: '128MB',
  max_wal_size: '2GB',
  random_page_cost: '1.1',
  jit: 'off',
  // The library's pages are nearly always in the system's cache, where handing a read to a worker only adds time.
  io_method: 'sync',
  // An error's text, detail and statement can quote a member's data. The client is told of its errors anyway.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_parameter_max_length: '0',
  log_checkpoints: 'off',
};

const NOT_DURABLE = { fsync: 'off', full_page_writes: 'off', max_connections: '300' };

/** The text of postgresql.conf. */
export function settingsFile(cluster: Cluster, endpoint: Endpoint, durable: boolean): string {
  const settings = {
    ...SETTINGS,
    ...(durable ? {} : NOT_DURABLE),
    port: endpoint.port,
    listen_addresses: isSocket(endpoint) ? '' : endpoint.host,
    unix_socket_directories: isSocket(endpoint) ? workingFolder(cluster.folder) : '',
    unix_socket_permissions: '0700',
  };
  return [
    '# Carrel writes this file at every start. Settings of your own go into postgresql.auto.conf.',
    ...Object.entries(settings).map(([name, value]) => `${name} = '${value}'`),
    '',
  ].join('\n');
}
