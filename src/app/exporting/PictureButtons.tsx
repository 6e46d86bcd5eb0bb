import type { ReactNode } from 'react'
import type { SvgNode } from '../../analysis/charts/svg'
import { tellFault } from '../store/notice'
import { PICTURE_FORMATS, savePicture } from './save-picture'
import './picture-buttons.css'

interface Props {
  readonly name: string
  draw(): SvgNode
}

/** Saves a chart, from its upper right corner. */
export function PictureButtons({ name, draw }: Props): ReactNode {
  return (
    <div className="picture-buttons">
      {PICTURE_FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          className="quiet"
          aria-label={`Save ${name} as ${format}`}
          title={`Save as ${format}`}
          onClick={() =>
            savePicture(name, draw(), format).catch((error) => tellFault('The picture could not be saved', error))
          }
        >
          {format}
        </button>
      ))}
    </div>
  )
}
