import { type ReactNode, useEffect, useState } from 'react'
import { openPicked } from './pick'

/** Takes files dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false)
  useEffect(() => {
    const lifetime = new AbortController()
    const on = (name: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void): void => {
      const filter = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return
        event.preventDefault()
        event.stopPropagation()
        listener(event)
      }
      window.addEventListener(name, filter, { capture: true, signal: lifetime.signal })
    }
    on('dragover', () => setOver(true))
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null))
    on('drop', ({ dataTransfer }) => {
      setOver(false)
      openPicked([...(dataTransfer?.files ?? [])])
    })
    return () => lifetime.abort()
  }, [])
  return isOver && <div className="drop-zone">Drop a scenario, a plan, pedestrians or behaviors</div>
}
