// The package, built by npm from a copy of the checkout and installed elsewhere. The checkout's own dist/ is only read.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { workspace } from '../src/cli/testing'
import { A320_LUGGAGE, dataFile, lacksData } from '../src/formats/testing'
import { expect, test } from './page'

const SOURCES = [
  '.ci',
  '.gitignore',
  '.npmrc',
  'LICENSE',
  'README.md',
  'docs',
  'index.html',
  'package-lock.json',
  'package.json',
  'public',
  'src',
  'tsconfig.json',
  'vite.config.ts',
]
const example = (name) => resolve('public/examples', name)
const GATE = readdirSync('public/examples')
  .filter((name) => name.startsWith('gate.'))
  .map(example)

const A320 = lacksData ? [] : ['a320_polygons.json', 'a320_pedestrians.json'].map((name) => dataFile(`vipra/${name}`))
const scratch = { folder: '', cabin: [], fingerprint: '', remove: () => {} }

const CONSUMER = `
import { check, FootfallError, load, run, sweep, type Summary } from 'footfall'

export async function study(files: string[]) {
  const scenario = await load(files)
  const summary: Summary = await run(scenario)
  const errors = check(scenario).filter(({ severity }) => severity === 'error')
  const rows = await sweep(scenario, { runs: 1, workers: 1 })
  // @ts-expect-error: there is no such model
  const fault = await load(files, { model: 'fast' }).catch((error) => error instanceof FootfallError && error.message)
  return { run: summary.fingerprint, swept: rows.map((row) => row.fingerprint), errors, fault }
}`

/** Without what the npm that runs the tests says of its own project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD)/.test(name),
  ),
)

async function call(folder, program, ...words) {
  const { stdout } = await promisify(execFile)(program, words, { cwd: join(scratch.folder, folder), env }).catch(
    (error) => {
      throw new Error(error.message + error.stdout)
    },
  )
  return stdout.trim()
}

function install(folder, what) {
  mkdirSync(join(scratch.folder, folder))
  writeFileSync(join(scratch.folder, folder, 'package.json'), '{ "type": "module" }')
  return call(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', what)
}

async function installPacked() {
  const borrowed = join(scratch.folder, 'source/node_modules')
  symlinkSync(resolve('node_modules'), borrowed, 'junction')
  const [{ filename }] = JSON.parse(await call('source', 'npm', 'pack', '--json').finally(() => unlinkSync(borrowed)))
  await install('npm pack', `../source/${filename}`)
}

test.describe.configure({ mode: 'serial' })

test.beforeAll(async () => {
  test.setTimeout(600_000)
  const files = Object.fromEntries(A320.map(({ name, bytes }) => [name, bytes]))
  const { folder, footfall, summary, remove } = workspace({ ...files, 'bags.bhvr': A320_LUGGAGE })
  const cabin = lacksData
    ? ['cabin.footfall.json', 'luggage.bhvr'].map(example)
    : [...Object.keys(files), 'bags.bhvr'].map((name) => join(folder, name))
  Object.assign(scratch, { folder, cabin, remove })
  footfall('run', ...cabin, '--out', 'out')
  scratch.fingerprint = summary().fingerprint

  for (const name of SOURCES) cpSync(name, join(folder, 'source', name), { recursive: true })
  await call('source', 'git', 'init')
  await call('source', 'git', 'add', '.')
  const author = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'].flatMap((one) => ['-c', one])
  await call('source', 'git', ...author, 'commit', '--quiet', '--no-verify', '--message', 'Copy')
  await Promise.all([installPacked(), install('git+file', `git+${pathToFileURL(join(folder, 'source'))}`)])
})

test.afterAll(() => scratch.remove())

for (const way of ['npm pack', 'git+file']) {
  test(`installed from ${way}, footfall runs the ${lacksData ? 'cabin' : 'A320'}, sweeps five languages and serves the page`, async ({
    visit,
  }) => {
    const bin = join(scratch.folder, way, 'node_modules/.bin/footfall')
    const read = (path) => readFileSync(join(scratch.folder, way, path), 'utf8')
    const [line] = await Promise.all([
      call(way, bin, 'run', ...scratch.cabin, '--out', 'run'),
      call(
        way,
        bin,
        'sweep',
        ...GATE,
        '--until',
        '5',
        '--runs',
        '1',
        '--vary',
        'crowd.speed=1,1.2',
        '--workers',
        '2',
        '--out',
        'sweep',
      ),
    ])
    expect(line).toMatch(new RegExp(`^(\\d+) of \\1 out after .* fingerprint ${scratch.fingerprint}$`))
    expect(GATE).toHaveLength(6)
    expect(read('sweep/runs.csv').match(/,[\da-f]{12},time limit,/gm)).toHaveLength(2)
    expect(read('node_modules/footfall/dist/cli/third-party-licences.md')).toMatch(/## commander.*\n+.*MIT License/)
    for (const library of ['monaco-editor', 'pixi.js', '@fontsource-variable/inter'])
      expect(read('node_modules/footfall/dist/site/third-party-licences.md')).toContain(`## ${library} `)

    const server = spawn(bin, ['serve', '--port', '0'], { cwd: scratch.folder })
    try {
      const [address] = /http:\S+/.exec(await once(server.stdout, 'data'))
      const app = await visit(address)
      await expect(app.line('Types:')).toBeVisible()
      expect(await app.finish()).toMatch(/^[\da-f]{12}$/)
      await app.page.close()
    } finally {
      server.kill()
    }
  })
}

test('a strict TypeScript program compiles against the installed package, and gets the fingerprint of the command line', async () => {
  writeFileSync(join(scratch.folder, 'npm pack/study.ts'), CONSUMER)
  await call(
    'npm pack',
    resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    'study.ts',
  )
  const program = `import { study } from './study.js'; console.log(JSON.stringify(await study(${JSON.stringify(scratch.cabin)})))`
  expect(JSON.parse(await call('npm pack', process.execPath, '--input-type=module', '--eval', program))).toEqual({
    run: scratch.fingerprint,
    swept: [scratch.fingerprint],
    errors: [],
    fault: 'load: options.model should be speed, calm or social-force.',
  })
})
