// The workbench's main flows, for the browsers that the Playwright tests do not cover.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { showcase } from '@sextet/examples';
import type { Workbench } from './workbench.ts';

export type Flow = (workbench: Workbench) => Promise<void>;

const example = (name: string) => showcase.find((entry) => entry.name === name)?.input ?? '';
const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');

export const FLOWS: Record<string, Flow> = {
  async 'what is pasted is what is encoded, also after an edit and undo'(workbench) {
    const text = workbench.tab.pastable('\ufeffa\r\nb\rc\n');
    await workbench.enter(text);
    await workbench.tab.type('x');
    await workbench.shows('.output-text', base64(`${text}x`));
    await workbench.tab.shortcut('z');
    assert.equal(await workbench.copied(), base64(text));
  },

  async 'carriage returns are pasted and copied as they are'(workbench) {
    await workbench.enter('a\r\nb\rc');
    await workbench.shows('.output-text', 'YQ0KYg1j');
    await workbench.click('Swap');
    assert.equal(await workbench.copied(), 'a\r\nb\rc');
  },

  async 'text survives a round trip by Swap'(workbench) {
    await workbench.enter('café 🦊 日本');
    await workbench.shows('.output-text', 'Y2Fmw6kg8J+miiDml6XmnKw=');
    await workbench.click('Swap');
    assert.equal(await workbench.copied(), 'café 🦊 日本');
  },

  async 'damage is repaired, or underlined where it cannot be'(workbench) {
    await workbench.enter(example('damaged'));
    await workbench.shows('.output-text', 'Copied from a chat window');
    await workbench.enter(example('cut-off'));
    await workbench.shows('[role=status]', 'Stopped at column 46');
    await workbench.shows('.view-line .mark-error', '…');
  },

  async 'a token and a picture are previewed'(workbench) {
    await workbench.enter(example('token'));
    await workbench.shows('.cards', '2026-01-01 00:00:00 UTC');
    await workbench.enter(example('image'));
    await workbench.shows('.media', '48 × 48');
  },

  async 'a value of a Secret is edited, and the input follows'(workbench) {
    const secret = (password: string) =>
      workbench.tab.pastable(
        `apiVersion: v1\r\nkind: Secret\r\ndata:\r\n  password: ${base64(password)}\r\n`,
      );
    await workbench.enter(secret('old one'));
    await workbench.shows('.value-text', 'old one');
    await workbench.click('Edit');
    await workbench.has('.value textarea:focus');
    await workbench.tab.type('new');
    assert.equal(await workbench.copied('Copy input'), secret('new'));
  },

  async 'decoded text is edited, and text that is still being made is copied'(workbench) {
    await workbench.enter(base64('Hello, world'));
    await workbench.tab.click('//*[contains(@class, "editable")]//textarea');
    await workbench.tab.type('!');
    await workbench.shows('.view-line', base64('Hello, world!'));
    await workbench.click('Hex');
    assert.equal(await workbench.copied(), Buffer.from('Hello, world!').toString('hex'));
  },

  async 'a file saved as UTF-16 decodes to its binary'(workbench) {
    const picture = example('image').replace(/^.*,/, '');
    await workbench.openFile('dot.png.b64', Buffer.from(`\ufeff${picture}\r\n`, 'utf16le'));
    const size = Buffer.byteLength(picture, 'base64');
    assert.equal(base64(await workbench.download('dot.png', size, 'Save PNG')), picture);
  },

  async 'a large file is streamed both ways'(workbench) {
    const bytes = createHash('shake256', { outputLength: 32 * 2 ** 20 + 1 })
      .update('sextet')
      .digest();
    await workbench.openFile('disk.img', bytes);
    const expected = Buffer.from(base64(bytes));
    const encoded = await workbench.download('disk.img.b64', expected.length);
    assert(encoded.equals(expected));
    await workbench.openFile('again.img.b64', encoded);
    assert((await workbench.download('again.img', bytes.length)).equals(bytes));
  },

  async 'a shared link restores the input'(workbench) {
    const text = workbench.tab.pastable('é\r\n');
    await workbench.enter(text);
    await workbench.click('Share');
    const link = await workbench.fieldValue('input[aria-label=Link]');
    await workbench.tab.goto('about:blank');
    await workbench.tab.goto(link);
    await workbench.shows('.output-text', base64(text));
  },
};
