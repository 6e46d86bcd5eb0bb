// A Vite plugin that compiles `import binary from './entry.ts?assemblyscript'` to WebAssembly. It comes as hexadecimal
// text, which gzip makes a fifth smaller than Base64.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const SUFFIX = '?assemblyscript'
const HERE = fileURLToPath(import.meta.url)
const ROOT = join(dirname(HERE), '..')
const CACHE = join(ROOT, 'node_modules/.cache/kernels')

/** Plain SIMD only: the relaxed instructions give different bits on different processors. */
const FLAGS =
  '-O3 --runtime stub --enable simd --importMemory --uncheckedBehavior always --use abort= --disableWarning 112'.split(
    ' ',
  )

/** JavaScript engines do not inline WebAssembly, so the many small functions of the kernels are inlined here. */
const INLINED_SIZE = 400

/** Constant vectors lie below the kernels' other fixed data. */
const [CONSTANTS_AT, CONSTANTS_END] = [1024, 3072]

/**
 * The kernels import the addresses of their arrays as typed constants. AssemblyScript takes those only if they are
 * marked as assigned, for which a declaration has no syntax.
 */
function trustingImports({ CommonFlags }) {
  return {
    afterInitialize({ elementsByName }) {
      for (const element of elementsByName.values()) {
        if (element.is(CommonFlags.Ambient | CommonFlags.Const)) element.set(CommonFlags.DefinitelyAssigned)
      }
    },
  }
}

/** The functions whose comment ends in `@noinline`. Rare work that is inlined costs its caller registers and set-up. */
function keptApart(entry) {
  const marks = inputsOf(entry).filter((file) => file.endsWith('.ts'))
  return marks.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/@noinline\s*\*\/\s*(?:export )?function (\w+)/g)].map(
      ([, name]) => `*/${basename(file, '.ts')}/${name}`,
    ),
  )
}

function forbidInlining(binaryen, module, patterns) {
  for (const pattern of patterns) {
    binaryen.setPassArgument('no-inline', pattern)
    module.runPasses(['no-inline'])
  }
}

/** V8 builds a constant vector anew in three instructions, where one would load it. Takes and gives WebAssembly text. */
function withConstantsInMemory(text) {
  const vectors = []
  const loading = text.replace(/\(v128\.const i32x4 ([^)]*)\)/g, (constant, words) => {
    if (words.split(' ').every((word) => Number(word) === 0)) return constant
    if (!vectors.includes(words)) vectors.push(words)
    return `(v128.load (i32.const ${CONSTANTS_AT + 16 * vectors.indexOf(words)}))`
  })
  const bytes = Buffer.from(Uint32Array.from(vectors.join(' ').split(' '), Number).buffer)
  if (CONSTANTS_AT + bytes.length > CONSTANTS_END) throw new Error('The kernels have too many constant vectors.')
  return loading.replace(
    /\)\s*$/,
    `(data (i32.const ${CONSTANTS_AT}) "${bytes.toString('hex').replace(/../g, '\\$&')}"))`,
  )
}

async function compile(entry) {
  const { default: asc } = await import('assemblyscript/asc')
  const { default: binaryen } = await import('assemblyscript/binaryen')
  let binary
  const apart = keptApart(entry)
  const args = [
    relative(ROOT, entry),
    '--baseDir',
    ROOT,
    '--outFile',
    'kernels.wasm',
    ...FLAGS,
    '--memoryBase',
    `${CONSTANTS_END}`,
    '--debug',
  ]
  const { error, stderr } = await asc.main(args, {
    transforms: [
      trustingImports(await import('assemblyscript')),
      { afterCompile: (module) => forbidInlining(binaryen, module, apart) },
    ],
    writeFile(_, contents) {
      binary = contents
    },
  })
  if (error) throw new Error(`${error.message}\n${stderr}`)
  const module = binaryen.readBinary(binary)
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt, MutableGlobals } = binaryen.Features
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt | MutableGlobals)
  binaryen.setOptimizeLevel(3)
  binaryen.setShrinkLevel(0)
  binaryen.setLowMemoryUnused(true)
  binaryen.setDebugInfo(Boolean(process.env.KERNEL_NAMES))
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE)
  // This drops the checks for null on those addresses.
  binaryen.setTrapsNeverHappen(true)
  forbidInlining(binaryen, module, apart)
  module.optimize()
  const pooled = binaryen.parseText(withConstantsInMemory(module.emitText()))
  pooled.setFeatures(module.getFeatures())
  return pooled.emitBinary()
}

/** The kernels, the files that they share with the engine, and what decides how they are compiled. */
function inputsOf(entry) {
  const folder = dirname(entry)
  const kernels = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))
  const own = [...kernels.sort(), '../body.ts', '../layout.ts', '../../geometry/segment.ts'].map((name) =>
    join(folder, name),
  )
  return [...own, HERE, join(ROOT, 'node_modules/assemblyscript/package.json')]
}

export function assemblyScript() {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined
      const entry = id.slice(0, -SUFFIX.length)
      const hash = createHash('sha256').update(process.env.KERNEL_NAMES ?? '')
      for (const file of inputsOf(entry)) {
        this.addWatchFile(file)
        hash.update(readFileSync(file))
      }
      // Compiling takes seconds, and the page, each worker, the command line and the tests all ask for it.
      const cached = join(CACHE, `${hash.digest('hex')}.wasm`)
      if (!existsSync(cached)) {
        const binary = await compile(entry)
        mkdirSync(CACHE, { recursive: true })
        writeFileSync(`${cached}.${process.pid}`, binary)
        renameSync(`${cached}.${process.pid}`, cached)
      }
      return `export default '${readFileSync(cached, 'hex')}'`
    },
  }
}
