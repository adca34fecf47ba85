import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromeOptions, findOnPath } from './chrome.js';
import { webkitLauncher } from './webkit.js';

export const QUIET_FIREFOX = {
  'app.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

export const launchers = {
  chromium: async () => chromeLauncher({ puppeteer, launchOptions: await chromeOptions() }),
  firefox: () =>
    chromeLauncher({
      puppeteer,
      launchOptions: {
        browser: 'firefox',
        executablePath: process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']),
        args: [],
        extraPrefsFirefox: QUIET_FIREFOX,
      },
    }),
  webkit: webkitLauncher,
};
