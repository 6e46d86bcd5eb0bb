import { type SvgNode, toMarkup } from '../../analysis/charts/svg'
import { currentScenario } from '../store/document'
import { download, titleForFiles } from './download'

export const PICTURE_FORMATS = ['PNG', 'SVG'] as const
export type PictureFormat = (typeof PICTURE_FORMATS)[number]

/** Pixels of a PNG for each of the drawing. A chart 13 cm wide then has 300 to the inch. */
const SHARPNESS = 3

export async function savePicture(name: string, picture: SvgNode, format: PictureFormat): Promise<void> {
  const file = `${titleForFiles(currentScenario())} - ${name}.${format.toLowerCase()}`
  const svg = new Blob([toMarkup(picture)], { type: 'image/svg+xml' })
  download(file, format === 'SVG' ? svg : await toPng(svg))
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image()
  image.src = URL.createObjectURL(svg)
  try {
    await image.decode()
    const canvas = new OffscreenCanvas(SHARPNESS * image.width, SHARPNESS * image.height)
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
    return await canvas.convertToBlob()
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
