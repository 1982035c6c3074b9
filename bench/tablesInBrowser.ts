// Times the paper's three tables, at 3 instances a row, in the production build.
import type { Page } from '@playwright/test';
import { TABLE_IDS } from '../src/experiments/paperTables';
import { heading, line, median, timed } from './report';
import { serveApp } from './servedApp';

const TARGET_SECONDS = 30;
const ROUNDS = 3;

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

const { browser, address, close } = await serveApp();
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
await close();
