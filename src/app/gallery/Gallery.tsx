import './gallery.css'
import { type ReactNode, useEffect, useState } from 'react'
import { Dialog } from '../panels/Dialog'
import { openExample } from '../store/files'
import { EXAMPLES, type Example } from './examples'
import { Picture } from './Picture'
import { makePictures, usePictures } from './pictures'

export default function Gallery({ onClose }: { onClose(): void }): ReactNode {
  const [hasCrashed, setCrashed] = useState(false)
  useEffect(() => (hasCrashed ? undefined : makePictures(() => setCrashed(true))), [hasCrashed])
  return (
    <Dialog title="Examples" onClose={onClose}>
      <p className="note">Pick a question, watch, then change a number. Your own work stays under Recent.</p>
      {hasCrashed && (
        <p className="caution" role="alert">
          The people in some pictures could not be worked out. The examples still open.{' '}
          <button type="button" onClick={() => setCrashed(false)}>
            Try again
          </button>
        </p>
      )}
      <ul className="gallery">
        {EXAMPLES.map((example) => (
          <Card key={example.name} example={example} />
        ))}
      </ul>
    </Dialog>
  )
}

function Card({ example }: { example: Example }): ReactNode {
  const subject = usePictures((pictures) => pictures[example.name])
  return (
    <li>
      <button
        type="button"
        onClick={({ currentTarget }) => {
          // Closing it this way hands the focus back to where it was.
          currentTarget.closest('dialog')?.close()
          openExample(example)
        }}
      >
        <span className="picture">{subject && <Picture {...subject} colouring={example.colouring} />}</span>
        <strong>{example.name}</strong>
        <span className="question">{example.question}</span>
      </button>
    </li>
  )
}
