import { defineConfig } from '@playwright/test'
import { chromiumPath } from './.ci/browsers.js'

export default defineConfig({
  testDir: 'e2e',
  // Without a graphics card the canvas is drawn in software, which keeps a core busy, so more would only wait.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    // Only the tests of working offline need the site to be copied.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: chromiumPath() },
  },
})
