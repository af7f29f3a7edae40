import { copyFileSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/files.js';
import { xtcekit } from '../support/run.js';

function workspace() {
  const folder = scratch();
  const [input, site] = [join(folder, 'mission.dbx'), join(folder, 'site')];
  const generate = (text, ...options) => {
    writeFileSync(input, text);
    return xtcekit(['dictionary', input, '-o', site, ...options]);
  };
  return { folder, site, generate };
}

describe('xtcekit dictionary', () => {
  it("removes its own stale pages when run again, and leaves the user's files", () => {
    const { site, generate } = workspace();
    expect(generate('TLM|OLD|+|||U1|8\nTLM|KEPT|+|||U1|8\nPKT|1|OLD||+||U1|6\n').stdout).toBe(
      `${join(site, 'index.html')}\n`,
    );
    const kept = readFileSync(join(site, 'parameters/KEPT.html'), 'utf8');
    copyFileSync(join(site, 'parameters/OLD.html'), join(site, 'parameters/SAVED.html'));
    writeFileSync(join(site, 'parameters/notes.html'), 'mine');
    expect(kept).toContain('lists/packets.html');

    expect(generate('TLM|KEPT|+|||U1|8\n').status).toBe(0);
    expect(readdirSync(join(site, 'parameters')).sort()).toEqual(['KEPT.html', 'SAVED.html', 'notes.html']);
    expect(readdirSync(join(site, 'lists'))).toEqual(['parameters.html']);
    expect(readFileSync(join(site, 'parameters/KEPT.html'), 'utf8')).not.toContain('lists/packets.html');
  });

  it('writes nothing for a database with errors, or for a dead link under --strict', () => {
    const { site, generate } = workspace();
    expect(generate('TLM|A|+|||NO_SUCH_TYPE|8\n').status).toBe(1);
    const { status, stderr } = generate('TLM|A|+|||U1|8||||||||"A<html><a href=GONE.html>x</a>"\n', '--strict');
    expect([status, existsSync(site)]).toEqual([1, false]);
    expect(stderr).toMatch(/mission\.dbx:1:\d+: error dictionary-link-dropped: .*GONE\.html/);
  });

  it("restores the source's names with --map", () => {
    const { folder, site } = workspace();
    const xtce = join(folder, 'kestrel.xml');
    expect(xtcekit(['convert', 'examples/itos', '--to', 'xtce', '-o', xtce]).status).toBe(0);
    const { stdout } = xtcekit(['dictionary', xtce, '--map', join(folder, 'kestrel.map.json'), '-o', site, '--json']);
    expect(JSON.parse(stdout).index).toBe(join(site, 'index.html'));
    expect(readFileSync(join(site, 'parameters/BATT_V.html'), 'utf8')).toContain('Battery voltage');
  });

  it('needs a folder', () => {
    expect(xtcekit(['dictionary', 'examples/itos', '-o', '-'])).toMatchObject({ status: 2, stdout: '' });
  });
});
