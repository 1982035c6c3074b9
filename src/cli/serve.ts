import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { parseInRange } from '../formats/numberField';
import { InputError } from '../model/inputError';
import { DEFAULT_PORT, parseFlags } from './usage';

const PORT = { label: 'The port', min: 0, max: 65_535, whole: true };
const ANY_FREE_PORT = 0;

export async function serve(args: string[]): Promise<void> {
  const { values } = parseFlags({
    args,
    options: { port: { type: 'string' }, host: { type: 'string', default: '127.0.0.1' } },
  });
  const { host } = values;
  const app = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  const server = createServer(sirv(app, { etag: true, maxAge: 0 }));
  const listen = (port: number) =>
    new Promise<void>((listening, failed) =>
      server.once('error', failed).listen(port, host, listening),
    );

  const port = values.port === undefined ? DEFAULT_PORT : parseInRange(values.port, PORT);
  try {
    await listen(port);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE') throw new InputError(`Cannot serve on ${host}: ${message}.`);
    if (values.port !== undefined)
      throw new InputError(`Port ${port} is in use. Choose another with --port.`);
    console.error(
      `Port ${port} is in use. Work that the browser saved under that port will not show on another.`,
    );
    await listen(ANY_FREE_PORT);
  }
  const address = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  console.log(`Evenload is running at http://${address}/`);
}
