// Finds the browsers for the tests, and installs Chromium if there is none.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

/** The shell has no windows or toolbars to draw, which makes the tests a quarter quicker. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

function onPath(names) {
  return names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
}

function find() {
  return process.env.CHROMIUM_PATH || [...onPath(NAMES), chromium.executablePath()].find(existsSync)
}

export function chromiumPath() {
  const canUseApt = process.getuid?.() === 0 && onPath(['apt-get']).some(existsSync)
  const installers = [
    ...(canUseApt ? ['apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'] : []),
    'npx playwright install --no-shell chromium',
  ]
  for (const command of installers) if (!find()) spawnSync(command, { shell: true, stdio: 'inherit' })
  const path = find()
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to where it is.')
  return path
}

export function firefoxPath() {
  return process.env.FIREFOX_PATH || onPath(['firefox-esr', 'firefox']).find(existsSync)
}
