import { CanvasSource, Color, Container, Particle, ParticleContainer, Texture } from 'pixi.js'
import { classColour } from '../../analysis/charts/palette'
import { type Colouring, FIELD, FIELD_COUNT } from '../../worker/protocol'
import type { Camera } from './camera'
import { Dots } from './dots'

/** The opacity, of 255, of those who are not lit. */
const DIMMED = 55
const TEXTURE_SIZE = 128
/** However far out the zoom, a pedestrian's radius is at least this many pixels. */
const LEAST_RADIUS = 1.2
/** From this radius, in pixels, there is room to show which way they face. */
const DETAILED_RADIUS = 3.5
/** The opacity of a run that is out of date. */
const FADED = 0.45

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

/** Those in view: as plain dots in one batch while they are small, and as discs with a front in another once they are not. */
export class CrowdLayer {
  readonly view = new Container()
  private readonly texture = bodyTexture()
  private readonly bodies = new ParticleContainer({
    texture: this.texture,
    dynamicProperties: { position: true, rotation: true, vertex: true, color: true },
  })
  private readonly dots = new Dots()
  /** Each class's colour as PixiJS packs it under the opacity: blue, green, red. */
  private readonly colours: number[] = []

  constructor() {
    this.view.addChild(this.dots.view, this.bodies)
  }

  update(crowd: Float64Array, { centre, scale, width, height }: Camera, colouring: Colouring, isFaded: boolean): void {
    const { dots, colours } = this
    const particles = this.bodies.particleChildren
    const before = particles.length
    const [lit, dimmed] = [255, DIMMED].map((opacity) => Math.round(opacity * (isFaded ? FADED : 1)) << 24)
    const field = FIELD[colouring]
    const density = devicePixelRatio
    let count = 0
    dots.begin(crowd.length / FIELD_COUNT)
    for (let at = 0; at < crowd.length; at += FIELD_COUNT) {
      const x = (crowd[at + FIELD.x] - centre[0]) * scale
      const y = (crowd[at + FIELD.y] - centre[1]) * scale
      const radius = Math.max(LEAST_RADIUS, crowd[at + FIELD.radius] * scale)
      if (Math.abs(x) > width / 2 + radius || Math.abs(y) > height / 2 + radius) continue
      const shade = crowd[at + field] | 0
      colours[shade] ??= new Color(classColour(shade)).toBgrNumber()
      const colour = colours[shade] | (crowd[at + FIELD.dimmed] ? dimmed : lit)
      if (radius < DETAILED_RADIUS) {
        dots.add((2 * x) / width, (2 * y) / height, 2 * radius * density, colour)
        continue
      }
      particles[count] ??= new Particle({ texture: this.texture, anchorX: 0.5, anchorY: 0.5 })
      const particle = particles[count++]
      particle.color = colour
      particle.x = width / 2 + x
      particle.y = height / 2 - y
      particle.rotation = Math.atan2(-crowd[at + FIELD.headingY], crowd[at + FIELD.headingX])
      particle.scaleX = particle.scaleY = (2 * radius) / TEXTURE_SIZE
    }
    dots.end()
    particles.length = count
    if (count !== before) this.bodies.update()
  }
}
