import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';
import { follow, followReadme, globalInstall, stepsOf } from './session.js';

test('the tutorial prints what it shows, as far as it needs only Node', () => {
  const steps = stepsOf('docs/tutorial.md');
  const end = steps.findIndex(({ commands }) => /openssl|python3/.test(commands.join()));
  expect(end).toBeGreaterThan(8);
  follow(steps.slice(0, end), globalInstall());
});

test("the README's commands work without npx, once it is installed", () => {
  const place = globalInstall();
  cpSync(join(ROOT, 'examples'), join(place.cwd, 'examples'), { recursive: true });
  followReadme(place, (command) => command.replace(/^npx /, ''));
});

test('the page on the command line prints what it shows', () => {
  const steps = stepsOf('docs/command-line.md');
  expect(steps).not.toEqual([]);
  follow(steps, globalInstall());
});
