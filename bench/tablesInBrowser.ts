// Times the paper's three tables, at 3 instances a row, in the production build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { chromium, expect, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { TABLE_IDS } from '../src/experiments/paperTables';
import { heading, line, median, timed } from './report';

const TARGET_SECONDS = 30;
const ROUNDS = 3;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** From the click until the page says that it is done; workers start cold. */
async function timeTable(page: Page, table: string) {
  await page.getByRole('radio', { name: `Table ${table}` }).check();
  const ms = await timed(async () => {
    await page.getByRole('button', { name: `Run Table ${table}` }).click();
    await page.waitForFunction(
      `document.querySelector('form [role=status]').textContent.startsWith('Done')`,
      null,
      { polling: 20, timeout: 600_000 },
    );
  });
  const status = await page.locator('form [role=status]').innerText();
  const [instances, proven] = (status.match(/\d+/g) ?? []).map(Number);
  return { seconds: ms / 1000, instances, proven };
}

const port = await freePort();
const address = `http://127.0.0.1:${port}/course/evenload/`;
const browser = await chromium.launch(await launchOptions());
const host = spawn(process.execPath, ['e2e/host.js', String(port)], { stdio: 'inherit' });
try {
  await expect(() => fetch(address)).toPass({ timeout: 20_000 });
  const rounds = [];
  let cores;
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(`${address}#/experiments`);
    cores = await page.evaluate('navigator.hardwareConcurrency');
    const runs = [];
    for (const table of TABLE_IDS) runs.push(await timeTable(page, table));
    rounds.push(runs);
    await page.close();
  }

  heading(
    `The paper's tables in Chromium ${browser.version()} on ${cores} cores, median of ${ROUNDS}`,
  );
  for (const [at, { instances, proven }] of rounds[0].entries()) {
    const seconds = median(rounds.map((runs) => runs[at].seconds));
    line(
      `Table ${TABLE_IDS[at]}`,
      `${seconds.toFixed(1)} s, ${proven} of ${instances} optima proven`,
    );
  }
  const total = median(rounds.map((runs) => runs.reduce((sum, run) => sum + run.seconds, 0)));
  const met = total <= TARGET_SECONDS && rounds.flat().every((run) => run.proven === run.instances);
  line(`All three with every optimum, within ${TARGET_SECONDS} s`, `${total.toFixed(1)} s`, met);
  if (!met) process.exitCode = 1;
} finally {
  host.kill();
  await browser.close();
}
