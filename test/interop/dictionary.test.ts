import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { Diagnostics, polynomial } from '../../src/model/index.js';
import { readDatabase } from '../../src/operations/read/database.js';
import { deadLinks, dictionaryOf } from '../report/pages.js';
import { AWKWARD } from '../report/results.js';
import { sidewaysScroll, visit } from '../support/browser.js';
import { scratch, shared } from '../support/files.js';
import { databaseOf, entry, integer } from '../support/model.js';
import { xtcekit } from '../support/run.js';

async function written(database) {
  const folder = scratch();
  for (const { path, text } of (await dictionaryOf(database)).files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return join(folder, 'index.html');
}

const heading = (page) => page.locator('h1:visible');
const arrival = (page, name) => page.getByRole('heading', { level: 1, name, exact: true }).waitFor();

async function search(page, query) {
  await page.locator('.top input').fill(query);
  await heading(page).filter({ hasText: /match/ }).waitFor();
  return page.locator('[id="-results"] a').allTextContents();
}

describe('the dictionary of the ITOS example', () => {
  const site = scratch();
  beforeAll(() => expect(xtcekit(['dictionary', 'examples/itos', '-o', site]).status).toBe(0));

  it('leads from a subsystem to a packet, and through its drawing to a calibration', async () => {
    const { page, requests } = await visit(join(site, 'index.html'));
    await page.getByRole('link', { name: 'THERMAL' }).first().click();
    await page.getByRole('link', { name: 'APID_300' }).click();
    await page.locator('svg.bits a', { hasText: 'CAM_TEMP' }).click();
    await arrival(page, 'CAM_TEMP');
    expect(await page.locator('figcaption').allInnerTexts()).toEqual([
      'Limits: When raw SC_MODE = 2 (IMAGING)',
      'Limits: Otherwise',
    ]);
    expect(requests.filter((url) => !url.includes(site) || url.endsWith('search-index.js'))).toEqual([]);
  });

  it('searches names, descriptions and APIDs, best match first, from the keyboard', async () => {
    const { page } = await visit(join(site, 'commands/NOOP.html'));
    expect(await search(page, 'cmd_count')).toEqual(['CMD_COUNT', 'NOOP']);
    expect(await search(page, 'voltage BATTERY')).toEqual(['BATT_V']);
    expect(await search(page, '0x0c8')).toEqual(['APID_200']);
    expect(await search(page, '.*')).toEqual([]);
    await page.keyboard.press('Escape');
    expect(await heading(page).innerText()).toBe('NOOP');
    await heading(page).click();
    await page.keyboard.type('/uptime');
    await page.locator('[id="-results"] a').waitFor();
    await page.keyboard.press('Enter');
    await arrival(page, 'UPTIME');
  });

  it.each(['index.html', 'packets/APID_100.html', 'parameters/CAM_TEMP.html'])(
    'fits %s in a narrow window',
    async (file) => {
      const { page } = await visit(join(site, file), { viewport: { width: 380, height: 800 } });
      expect(await sidewaysScroll(page)).toBe(0);
    },
  );
});

it('shows names and descriptions as text, and fetches no picture', async () => {
  const longDescription = `<b>Bold</b><img src="picture.png"><script>alert(1)</script><style>*{display:none}</style>${AWKWARD}`;
  const type = integer(8, { units: [{ text: AWKWARD }], calibrator: { toEng: polynomial([0, 1]) } });
  const item = { name: AWKWARD, shortDescription: AWKWARD, longDescription };
  const parts = { ...item, parameters: [{ ...item, type }], containers: [{ ...item, entries: [entry(AWKWARD)] }] };
  const { page, requests } = await visit(await written(databaseOf({}, parts)));
  expect(await search(page, 'onerror')).toEqual([AWKWARD, AWKWARD]);
  await page.locator('[id="-results"] a').first().click();
  await page.locator('svg.bits a').click();
  await page.locator('svg.plot').waitFor();
  expect(await heading(page).innerText()).toBe(AWKWARD);
  expect(await page.locator('.prose b').innerText()).toBe('Bold');
  expect(await page.locator('body :is(img, script, style)').count()).toBe(0);
  expect(requests.filter((url) => !/\.(html|css|js)$/.test(url))).toEqual([]);
});

it('finds one of 50,000 parameters, and shows it alone', async () => {
  const types = Object.fromEntries(Array.from({ length: 50_000 }, (_, at) => [`P${at}`, integer(8)]));
  const { page } = await visit(await written(databaseOf(types)));
  expect(await search(page, 'p')).toHaveLength(100);
  expect(await heading(page).innerText()).toBe('50,000 matches');
  expect(await search(page, 'p4999')).toEqual(['P4999', ...Array.from({ length: 10 }, (_, at) => `P4999${at}`)]);
  await page.keyboard.press('Enter');
  await arrival(page, 'P4999');
  await page.waitForLoadState();
  expect(await heading(page).count()).toBe(1);
  await expect.poll(() => page.title()).toBe('P4999 · Test');
  await page.goto(page.url().replace('#P4999', '#DELETED'));
  expect(await page.locator('main').innerText()).toContain('no item at this address');
});

describe('real missions', () => {
  const xtce = readdirSync(shared('corpus/xtce'), { recursive: true }).filter((file) => file.endsWith('.xml'));

  it.each(['itos/resource-prospector.dbx', ...xtce.map((file) => `xtce/${file}`)])(
    '%s has an article for each item, and no dead link',
    async (file) => {
      const { database } = await readDatabase([shared('corpus', file)], new Diagnostics());
      const { files, pages } = await dictionaryOf(database);
      const articles = (folder) =>
        files.flatMap(({ path, text }) => (path.startsWith(folder) && text.match(/<article /g)) || []).length;
      expect(['parameters', 'packets', 'commands'].map(articles)).toEqual(
        [database.parameters, database.containers, database.commands].map(({ length }) => length),
      );
      expect(deadLinks(pages)).toEqual([]);
      expect(files.filter(({ text }) => /="[^"<>]*NaN|\[object /.test(text)).map(({ path }) => path)).toEqual([]);
    },
  );
});
