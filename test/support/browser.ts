import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../src/crawl/browser/find.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

export const PASSWORD = 'a long enough password';

/** Gives a function that opens a tab. The test fails if that tab logs an error or loads an asset from another host. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: await findBrowser('') });
  });
  afterAll(() => browser.close());

  return async (address, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
    page.setDefaultTimeout(20_000);
    const faults = [];
    // A page that is refused on purpose is logged too, under its own address.
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !/status of 4(22|03|04)/.test(message.text()) && faults.push(message.text()),
    );
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'response',
      (response) =>
        response.status() >= 400 && !response.request().isNavigationRequest() && faults.push(response.url()),
    );
    page.on('request', (request) => {
      const isListingPicture =
        request.resourceType() === 'image' && /\/\d+\.svg$|^https:\/\/shop\.example\//.test(request.url());
      if (!request.url().startsWith(address) && !isListingPicture) faults.push(request.url());
    });
    page.on('dialog', (dialog) => (dialog.type() === 'confirm' ? dialog.accept() : faults.push(dialog.message())));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });

    const tab = {
      page,
      go: (path) => page.goto(address + path),
      press: (name) => page.getByRole('button', { name }).or(page.getByRole('link', { name })).first().click(),
      sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
      async fill(fields) {
        for (const [label, value] of Object.entries(fields))
          await page.getByLabel(label, { exact: true }).filter({ visible: true }).fill(value);
      },
      async signIn(username = 'admin', password = PASSWORD) {
        await tab.go('/login');
        await tab.fill({ Username: username, Password: password });
        await tab.press('Sign in');
        await page.getByRole('heading', { name: 'Dashboard' }).waitFor();
      },
      /** No serious accessibility finding, and nothing wider than the window. */
      async audit() {
        await page.evaluate(AXE);
        const { violations } = await page.evaluate(() =>
          window.axe.run({ resultTypes: ['violations'], preload: false, iframes: false }),
        );
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        expect(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          page.url(),
        ).toEqual([]);
        expect(
          await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
          page.url(),
        ).toBeLessThanOrEqual(0);
      },
    };
    return tab;
  };
}
