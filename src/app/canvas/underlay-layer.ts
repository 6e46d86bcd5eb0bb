import { CanvasSource, Sprite, Texture } from 'pixi.js'
import { InputError } from '../../scenario/input-error'
import type { Underlay } from '../../scenario/scenario'
import { tellFault } from '../store/notice'
import { type Camera, toScreen } from './camera'

/** Every graphics card takes a texture this many pixels a side. A drawing in SVG is rendered at that size too. */
const LARGEST = 4096

/** The picture that is being traced. */
export class UnderlayLayer {
  readonly view = new Sprite({ alpha: 0.45 })
  private readonly onLoad: () => void
  private image: string | undefined

  constructor(onLoad: () => void) {
    this.onLoad = onLoad
  }

  update(underlay: Underlay | undefined, camera: Camera): void {
    if (underlay?.image !== this.image) {
      this.image = underlay?.image
      this.show(Texture.EMPTY)
      if (underlay)
        this.load(underlay).catch(() =>
          tellFault('The picture cannot be shown', new InputError('It may be damaged. Save it again as a PNG.')),
        )
    }
    if (!underlay) return
    this.view.position.set(...toScreen(camera, [underlay.x, underlay.y + underlay.height]))
    this.view.setSize(underlay.width * camera.scale, underlay.height * camera.scale)
  }

  /** As an image, an SVG can neither run a script nor load anything. */
  private async load({ image, width, height }: Underlay): Promise<void> {
    const picture = new Image()
    picture.src = image
    await picture.decode()
    if (image !== this.image) return
    const longer = image.startsWith('data:image/svg')
      ? LARGEST
      : Math.min(LARGEST, Math.max(picture.naturalWidth, picture.naturalHeight))
    const canvas = document.createElement('canvas')
    canvas.width = Math.max(1, (longer * width) / Math.max(width, height))
    canvas.height = Math.max(1, (longer * height) / Math.max(width, height))
    canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height)
    this.show(new Texture({ source: new CanvasSource({ resource: canvas, autoGenerateMipmaps: true }) }))
    this.onLoad()
  }

  private show(texture: Texture): void {
    const old = this.view.texture
    this.view.texture = texture
    this.view.visible = texture !== Texture.EMPTY
    if (old !== Texture.EMPTY) old.destroy(true)
  }
}
