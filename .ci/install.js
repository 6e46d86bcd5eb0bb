// Installs the dependencies unless they are all there, so that the npm scripts work on a fresh clone.
import { spawnSync } from 'node:child_process'

const succeeds = (command, stdio) => spawnSync(command, { shell: true, stdio }).status === 0

if (!succeeds('npm ls --include=dev', 'ignore') && !succeeds('npm ci --include=dev', 'inherit')) process.exit(1)
