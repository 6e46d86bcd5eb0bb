// Builds the package when npm packs it or installs it from Git. npm also calls this after installing the checkout's own
// dependencies, where a build would be wasted: the scripts that need one make it.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'

const { npm_command: command, npm_config_local_prefix: project = '.', npm_config_global: isGlobal } = process.env
const isOwnProject = realpathSync(project) === realpathSync('.')
const isHandedOn = ['pack', 'publish', 'link'].includes(command) || isGlobal === 'true' || !isOwnProject

function run(script) {
  // What was asked of the outer npm is not meant for this one. Its standard output may be read as a name or as JSON.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' }
  if (spawnSync(`npm run ${script}`, { shell: true, stdio: ['ignore', 2, 2], env }).status !== 0) process.exit(1)
}

if (isHandedOn) {
  if (!existsSync('node_modules/vite')) run('deps')
  run('build')
}
