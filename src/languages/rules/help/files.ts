import type { ScriptFile } from '../../../scenario/scenario'
import type { Surroundings } from '../../service'
import { isRuleFile } from '../compile'

/** The files of the model that a text is part of, and its name among them. Without a name, it is found by its content. */
export function filesAround(
  text: string,
  surroundings: Surroundings | undefined,
  fileName?: string,
): { files: ScriptFile[]; name: string } {
  const all = surroundings?.scripts?.filter(isRuleFile) ?? []
  const name = fileName ?? all.find((file) => file.text === text)?.name ?? 'rules.drams'
  const own = { name, text }
  return {
    files: all.some((file) => file.name === name)
      ? all.map((file) => (file.name === name ? own : file))
      : [...all, own],
    name,
  }
}
