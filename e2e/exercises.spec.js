import { block, button, drag, expect, expectAccessible, loadsOf, test } from './support.js';

const feedback = (page) => page.getByTestId('finding');
const open = (page, query) => page.goto(`./#/lessons/exercises?${query}`);

async function answer(page, buttons, text) {
  for (const name of buttons) await button(page, name).click();
  await expect(feedback(page)).toContainText(text);
}

test('placing the next job is checked at once, with the reason', async ({ page }) => {
  await open(page, 'seed=1');
  await expect(loadsOf(page)).toHaveText(['24', '41', '42']);
  await answer(page, ['J5 6', 'M1'], 'Not yet. LPT takes the longest job waiting');
  await answer(page, ['M2', 'J3 17'], 'Not yet. That is the right job, but M2 carries 41');
  await answer(page, ['M1'], 'Right. J3 (17) is the longest job waiting');
  await expect(loadsOf(page)).toHaveText(['41', '41', '42']);
  await answer(page, ['Next'], 'Choose a job and a machine.');
  await answer(page, ['J8 18', 'M2'], 'Right. J8 (18) is the shortest job waiting');
});

test('each kind of wrong swap gets its own reason', async ({ page }) => {
  await open(page, 'seed=1&step=4');
  await expect(loadsOf(page)).toHaveText(['40', '43', '35']);
  await answer(page, ['J4 14', 'J6 24'], 'the heaviest machine, M2, with one of the lightest, M3');
  await answer(page, ['J2 17'], 'ILSA takes the longest job of M2');
  await answer(page, ['J4 14', 'J2 17', 'J5 20', 'J8 18'], 'That shifts 2, which helps, but');
  await answer(page, ['J2 17'], 'Right. Swap J5 (20) and J2 (17). Δ = 43 − 35 = 8.');
  await expect(loadsOf(page)).toHaveText(['40', '40', '38']);
  await answer(page, ['Back', 'J6 24', 'J1 11'], 'That shifts 13. A swap only helps if');
  await answer(page, ['Show the answer'], 'Swap J6 (24) and J7 (22)');
});

test('LPT is beaten by touch on a phone, and the schedule survives a reload', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'seed=1&step=5');
  await expect(loadsOf(page)).toHaveText(['52', '49']);
  await drag(page, block(page, 4), block(page, 7), { touch: true });
  await expect(feedback(page)).toHaveText(
    /^Right\. Loads 50\/51 .* 5101, against LPT’s 5105\. No schedule does better/,
  );
  await expect(page).toHaveURL(/a5=/);
  await page.reload();
  await expect(loadsOf(page)).toHaveText(['50', '51']);
  await open(page, 'seed=1&step=5&a5=1111111');
  await expect(feedback(page)).toHaveText('Not yet. Loads 101/0 pass the limit.');
});

test('the seed is in the address, and a faulty one is named', async ({ page }) => {
  await open(page, 'step=6&a6=11122233');
  await page.getByLabel('Seed').fill('42');
  await expect(page).toHaveURL(/exercises\?step=6&seed=42$/);
  await answer(page, ['Show the answer'], 'No schedule does better');
  await open(page, 'seed=1.5&sheet=key');
  await expect(page.getByRole('alert')).toHaveText('The seed must be a whole number, not 1.5.');
});

test('the worksheet and its key each print on one page, without the controls', async ({ page }) => {
  await open(page, 'seed=1&present=1');
  await button(page, 'Worksheet').click();
  for (const sheet of ['Worksheet', 'Answer key']) {
    await page.getByRole('radio', { name: sheet }).check();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${sheet} Evenload, seed 1`);
    await expect(page.locator('[data-chart=gantt]')).toHaveCount(6);
    await expect(page.getByText(/^Swap J5\s\(20\)/)).toHaveCount(sheet === 'Worksheet' ? 0 : 1);
    for (const format of ['A4', 'Letter']) {
      const pdf = await page.pdf({ format });
      expect(
        pdf.toString('latin1').match(/\/Type \/Page\b/g),
        `${sheet} on ${format}`,
      ).toHaveLength(1);
    }
  }
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('the sheets are accessible on a desktop and a phone', async ({ page }) => {
  for (const [sheet, width] of [
    ['worksheet', 1366],
    ['key', 390],
  ]) {
    await page.setViewportSize({ width, height: 768 });
    await open(page, `sheet=${sheet}`);
    await expect(page.locator('[data-chart=gantt]')).toHaveCount(6);
    await expectAccessible(page);
  }
});
