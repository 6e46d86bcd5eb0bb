import { type ReactNode, Suspense, useEffect, useState } from 'react'
import { onDemand } from '../on-demand'
import { droppedIn, openPicked } from './pick'
import { useQuestion } from './question'

const LayerDialog = onDemand('The layer dialog', () => import('./LayerDialog'))

/** Takes files dropped anywhere on the page, and asks what must be asked about them. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false)
  const question = useQuestion((state) => state.question)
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
      if (dataTransfer) openPicked(droppedIn(dataTransfer))
    })
    return () => lifetime.abort()
  }, [])
  return (
    <>
      {isOver && <div className="drop-zone">Drop a scenario, a plan, a picture, pedestrians or behaviors</div>}
      <Suspense>{question && <LayerDialog key={question.number} question={question} />}</Suspense>
    </>
  )
}
