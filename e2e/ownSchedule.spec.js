import { block, button, card, drag, expect, loadsOf, settled, siOf, test } from './support.js';

const own = (page) => card(page, 'own');

async function start(page, from) {
  await page.goto('./');
  await button(page, 'Figure 6').click();
  await expect(loadsOf(card(page, 'lpt'))).toHaveText(['29', '23']);
  await settled(page);
  await button(page, 'Try by hand').click();
  await button(page, from).click();
  await expect(loadsOf(own(page))).toHaveCount(2);
}

const previewsTheSwap = (page) => async () => {
  await expect(own(page)).toContainText('Swap J2 and J6: SI 6.00 → 4.47 (−1.53)');
  await expect(loadsOf(own(page))).toHaveText(['29', '23']);
};

test('dragging onto a job swaps, shows the change first, ranks everywhere and can be undone', async ({
  page,
}) => {
  await start(page, 'Start from LSA-LPT');
  await drag(page, block(own(page), 2), block(own(page), 6), { beforeDrop: previewsTheSwap(page) });
  await expect(loadsOf(own(page))).toHaveText(['27', '25']);
  await expect(own(page)).toContainText('You beat LPT and reached the optimum.');
  await expect(page.getByRole('row', { name: /^Your schedule Best 4.47/ })).toBeVisible();
  await expect(page.locator('[data-chart=si]')).toHaveAccessibleName(/Your schedule 4.47/);

  await button(page, 'Undo the last change').click();
  await drag(page, block(own(page), 2), loadsOf(own(page)).nth(1));
  await expect(loadsOf(own(page))).toHaveText(['20', '32']);
  await expect(own(page)).toContainText('Infeasible');
});

test('the keyboard alone swaps jobs, and Escape lets go', async ({ page }) => {
  await start(page, 'Start from LSA-LPT');
  await expect(page.getByRole('application')).toBeFocused();
  for (const key of ['Enter', 'ArrowDown', 'Escape', 'Enter', 'ArrowDown', 'ArrowLeft'])
    await page.keyboard.press(key);
  await previewsTheSwap(page)();
  await page.keyboard.press('Enter');
  await expect(siOf(own(page))).toHaveText('4.47');
});

test.describe('on a touch screen', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a finger drags, or taps a job and then its target', async ({ page }) => {
    await start(page, 'Start from LSA-LPT');
    await drag(page, block(own(page), 2), block(own(page), 6), {
      touch: true,
      beforeDrop: previewsTheSwap(page),
    });
    await expect(loadsOf(own(page))).toHaveText(['27', '25']);
    await block(own(page), 6).tap();
    await block(own(page), 2).tap();
    await expect(loadsOf(own(page))).toHaveText(['29', '23']);
  });
});

test('an empty schedule is filled from the waiting jobs, and ranks only once it is full', async ({
  page,
}) => {
  await start(page, 'Start empty');
  await drag(page, block(own(page), 2), loadsOf(own(page)).first());
  await expect(own(page)).toContainText('Waiting: 6');
  await expect(page.getByRole('row', { name: /^Your schedule/ })).toHaveCount(0);
  for (let left = 6; left > 0; left--) {
    await button(page, 'Hint').click();
    await button(page, 'Do it').click();
  }
  await expect(page.getByRole('row', { name: /^Your schedule 6.00/ })).toBeVisible();
});

test('hints name Lemma 1 where it is violated, then a swap, then run out', async ({ page }) => {
  await start(page, 'Start from LSA-SPT');
  const hint = page.getByTestId('hint');
  await button(page, 'Hint').click();
  await expect(hint).toContainText(
    'Lemma 1 is violated: M1 carries 8 more than M2, which exceeds its shortest job, J4 (6). Move J4 to M2',
  );
  await button(page, 'Do it').click();
  await button(page, 'Hint').click();
  await expect(hint).toContainText('No single move helps');
  await button(page, 'Do it').click();
  await expect(siOf(own(page))).toHaveText('4.47');
  await button(page, 'Hint').click();
  await expect(hint).toContainText('No single move or swap helps');
});

test('the schedule survives edits to the instance', async ({ page }) => {
  await start(page, 'Start from LSA-LPT');
  await page.getByLabel('Time of J1').fill('10');
  await button(page, 'Delete J4').click();
  await expect(loadsOf(own(page))).toHaveText(['23', '25']);
  await button(page, 'One machine fewer').click();
  await expect(own(page)).toContainText('Waiting: 3');
  await button(page, 'One machine more').click();
  await page.getByLabel('Add jobs').fill('2');
  await page.keyboard.press('Enter');
  await expect(own(page)).toContainText('Waiting: 1');
  await expect(loadsOf(own(page))).toHaveText(['23', '25']);
});

test('as area, the gaps’ squares add up to SI², and shrink as jobs move', async ({ page }) => {
  await start(page, 'Start from LSA-LPT');
  await page.getByRole('radio', { name: 'Area' }).check();
  const areas = (scope) =>
    scope
      .locator('[data-square]')
      .evaluateAll((squares) => squares.map((square) => square.getAttribute('width') ** 2));
  await expect(own(page).locator('[data-chart=area]')).toContainText('SI² 36');
  const [, , before] = await areas(own(page));
  await drag(page, block(own(page), 2), block(own(page), 6));
  await expect(own(page).locator('[data-chart=area]')).toContainText('SI² 20');
  const [first, second, total] = await areas(own(page));
  expect(first + second).toBeCloseTo(total, 6);
  expect(total / before).toBeCloseTo(20 / 36, 6);
  await expect(card(page, 'ilsa').locator('[data-chart=area]')).toHaveAccessibleName(
    /M1 4 and M2 16/,
  );
});
