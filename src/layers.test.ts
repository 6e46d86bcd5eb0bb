import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const IMPORTS = 'noRestrictedImports'

test.each([
  ['engine/a.ts', "import '../geometry/vector'", undefined],
  ['app/panels/a.ts', "import '../../worker/protocol'\nimport 'react'", undefined],
  ['cli/a.ts', "import 'node:fs'", undefined],
  ['engine/a.ts', "import '../languages/service'", IMPORTS],
  ['engine/routing/a.ts', "import '../../languages'", IMPORTS],
  ['languages/behaviors/compile/a.ts', "import '../../../formats/link'", IMPORTS],
  ['languages/cards/a.ts', "import '../behaviors/syntax'", IMPORTS],
  ['worker/a.ts', "import 'pixi.js'", IMPORTS],
  ['formats/a.ts', "import 'node:fs'", 'noNodejsModules'],
  ['worker/a.ts', 'export const title = document.title', 'noRestrictedGlobals'],
  ['engine/a.ts', 'export const e = Math.exp(1)', 'noJsRestrictedProperties'],
])('in %s, the linter answers %j with %s', (file, code, rule) => {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(dirname(join(folder, 'src', file)), { recursive: true })
  writeFileSync(join(folder, 'src', file), code)
  copyFileSync('biome.json', join(folder, 'biome.json'))
  const biome = resolve('node_modules/@biomejs/biome/bin/biome')
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint', '--vcs-enabled=false', 'src'], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect({ status, stderr }).toEqual({ status: rule ? 1 : 0, stderr: expect.stringContaining(rule ?? '') })
})
