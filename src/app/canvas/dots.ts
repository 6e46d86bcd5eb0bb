import { Buffer, BufferUsage, Geometry, Mesh, Shader } from 'pixi.js'

const VERTEX = `
  attribute vec3 aDot;
  attribute vec4 aColour;
  varying vec4 vColour;
  varying float vSize;
  void main() {
    gl_Position = vec4(aDot.xy, 0.0, 1.0);
    gl_PointSize = vSize = aDot.z + 1.0;
    vColour = vec4(aColour.rgb * aColour.a, aColour.a);
  }`

const FRAGMENT = `
  varying vec4 vColour;
  varying float vSize;
  void main() {
    gl_FragColor = vColour * clamp((0.5 - length(gl_PointCoord - 0.5)) * vSize, 0.0, 1.0);
  }`

/** The numbers of one dot: x and y from -1 to 1 across the canvas, its width in device pixels, and its colour. */
const WORDS = 4

/** Plain discs, one vertex each, for a crowd that is too small on screen to show which way anyone faces. */
export class Dots {
  readonly view: Mesh<Geometry, Shader>
  private floats = new Float32Array(WORDS)
  private colours = new Uint32Array(this.floats.buffer)
  private readonly buffer = new Buffer({ data: this.floats, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST })
  private count = 0

  constructor() {
    const { buffer } = this
    const attributes = {
      aDot: { buffer, format: 'float32x3', stride: 4 * WORDS, offset: 0 },
      aColour: { buffer, format: 'unorm8x4', stride: 4 * WORDS, offset: 12 },
    } as const
    this.view = new Mesh({
      geometry: new Geometry({ attributes, topology: 'point-list' }),
      shader: Shader.from({ gl: { vertex: VERTEX, fragment: FRAGMENT } }),
    })
  }

  /** Starts a picture of at most so many. */
  begin(most: number): void {
    this.count = 0
    if (this.floats.length >= WORDS * most) return
    this.floats = new Float32Array(WORDS * most)
    this.colours = new Uint32Array(this.floats.buffer)
  }

  /** The colour is packed as opacity, blue, green and red. */
  add(x: number, y: number, width: number, colour: number): void {
    const at = WORDS * this.count++
    this.floats[at] = x
    this.floats[at + 1] = y
    this.floats[at + 2] = width
    this.colours[at + 3] = colour
  }

  end(): void {
    this.view.visible = this.count > 0
    if (this.count > 0) this.buffer.data = this.floats.subarray(0, WORDS * this.count)
  }
}
