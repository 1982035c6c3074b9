import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { launchOptions } from '../scripts/browser.js';

/** The production build on a free port, and a browser to open it in. */
export async function serveApp() {
  const server = createServer(sirv('dist/app')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(await launchOptions());
  return {
    browser,
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
