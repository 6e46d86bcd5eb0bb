import { Shuffle } from 'lucide-react'
import type { ReactNode } from 'react'
import { SETTINGS } from '../../scenario/settings'
import { changeSetting } from '../panels/SettingField'
import { currentScenario } from '../store/document'
import { player } from '../store/player'

/** The next seed, so that a layout that was passed by is easy to find again. */
function drawAnother(): void {
  const { seed } = currentScenario().settings
  changeSetting('seed', seed < SETTINGS.seed.max ? seed + 1 : 1)
  player.reset()
}

export default function AnotherLayout(): ReactNode {
  return (
    <button type="button" title="Place everything anew, with the next seed" onClick={drawAnother}>
      <Shuffle aria-hidden /> Another layout
    </button>
  )
}
