import { CanvasSource, Color, Particle, ParticleContainer, Texture } from 'pixi.js'
import { classColour } from '../../analysis/charts/palette'
import { type Colouring, FIELD, FIELD_COUNT } from '../../worker/protocol'
import type { Camera } from './camera'

/** The opacity, of 255, of those who are not lit. */
const DIMMED = 55
const TEXTURE_SIZE = 128
/** However far out the zoom, a pedestrian's radius is at least this many pixels. */
const LEAST_RADIUS = 1.5

/** A white disc, to be tinted, with an arrowhead cut out of it that points along +x. */
function bodyTexture(): Texture {
  const canvas = document.createElement('canvas')
  canvas.width = TEXTURE_SIZE
  canvas.height = TEXTURE_SIZE
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.scale(TEXTURE_SIZE / 2, TEXTURE_SIZE / 2)
  context.translate(1, 1)
  context.fillStyle = 'white'
  context.arc(0, 0, 0.98, 0, 2 * Math.PI)
  context.fill()
  context.globalCompositeOperation = 'destination-out'
  context.fill(new Path2D('M0.75 0L-0.15 0.5L0.05 0L-0.15 -0.5Z'))
  return new Texture({ source: new CanvasSource({ resource: canvas, autoGenerateMipmaps: true }) })
}

/** Everyone, in one batch. */
export class CrowdLayer {
  private readonly texture = bodyTexture()
  readonly view = new ParticleContainer({
    texture: this.texture,
    dynamicProperties: { position: true, rotation: true, vertex: true, color: true },
  })
  /** Each class's colour as PixiJS packs it under the opacity: blue, green, red. */
  private readonly colours: number[] = []

  update(crowd: Float64Array, { centre, scale, width, height }: Camera, colouring: Colouring, isFaded: boolean): void {
    const particles = this.view.particleChildren
    const count = crowd.length / FIELD_COUNT
    if (particles.length !== count) {
      while (particles.length < count)
        particles.push(new Particle({ texture: this.texture, anchorX: 0.5, anchorY: 0.5 }))
      particles.length = count
      this.view.update()
    }
    this.view.alpha = isFaded ? 0.45 : 1
    for (let k = 0; k < count; k++) {
      const at = FIELD_COUNT * k
      const particle = particles[k]
      const shade = crowd[at + FIELD[colouring]]
      this.colours[shade] ??= new Color(classColour(shade)).toBgrNumber()
      particle.color = this.colours[shade] + ((crowd[at + FIELD.dimmed] ? DIMMED : 255) << 24)
      particle.x = width / 2 + (crowd[at + FIELD.x] - centre[0]) * scale
      particle.y = height / 2 - (crowd[at + FIELD.y] - centre[1]) * scale
      particle.rotation = Math.atan2(-crowd[at + FIELD.headingY], crowd[at + FIELD.headingX])
      particle.scaleX = (2 * Math.max(LEAST_RADIUS, crowd[at + FIELD.radius] * scale)) / TEXTURE_SIZE
      particle.scaleY = particle.scaleX
    }
  }
}
