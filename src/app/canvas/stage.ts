// Without this, PixiJS generates code at run time, which the page's security policy forbids.
import 'pixi.js/unsafe-eval'
import { Container, WebGLRenderer } from 'pixi.js'
import { outlineOf } from '../../geometry/rectangle'
import { extentOf } from '../../scenario/plan'
import { currentScenario, useDocument } from '../store/document'
import { findLocation, isSameLocation, locationsOf } from '../store/locations'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { useView } from '../store/view'
import { currentTheme, onThemeChange } from '../theme'
import { type Camera, fitted } from './camera'
import { CrowdLayer } from './crowd-layer'
import { listen, type Viewport } from './input'
import { drawLabels, type Label } from './labels'
import { LocationLayer } from './location-layer'
import { PlanLayer } from './plan-layer'

/** The picture of the plan and the crowd. It draws only when something has changed. */
export class Stage implements Viewport {
  private readonly host: HTMLElement
  private readonly onCamera: (camera: Camera) => void
  private readonly renderer = new WebGLRenderer()
  private readonly root = new Container()
  private readonly plan = new PlanLayer()
  private readonly locations = new LocationLayer()
  private readonly crowd = new CrowdLayer()
  private readonly labels = document.createElement('div')
  private theme = currentTheme()
  private shown: Camera = { centre: [0, 0], scale: 1, width: 1, height: 1 }
  /** Until the user pans or zooms, the plan is fitted again whenever the canvas changes size. */
  private isFitted = true
  private sceneIsStale = true
  private request: number | undefined

  constructor(host: HTMLElement, onCamera: (camera: Camera) => void) {
    this.host = host
    this.onCamera = onCamera
    this.root.addChild(this.plan.view, this.locations.fills, this.crowd.view, this.locations.handles)
  }

  get camera(): Camera {
    return this.shown
  }

  set camera(camera: Camera) {
    this.shown = camera
    this.isFitted = false
    this.onCamera(camera)
    this.invalidate(true)
  }

  /** Draws and listens until `signal` is aborted. */
  async start(signal: AbortSignal): Promise<void> {
    const { renderer, host } = this
    await renderer.init({ antialias: true, autoDensity: true, resolution: devicePixelRatio, eventMode: 'none' })
    if (signal.aborted) return
    renderer.events.setTargetElement(null as unknown as HTMLElement)
    this.labels.className = 'plan-labels'
    host.replaceChildren(renderer.canvas, this.labels)
    listen(host, this, signal)
    player.onFrame = () => this.invalidate(false)
    const observer = new ResizeObserver(() => this.resize())
    observer.observe(host)
    const stops = [
      () => observer.disconnect(),
      () => cancelAnimationFrame(this.request ?? 0),
      useDocument.subscribe(() => this.invalidate(true)),
      useView.subscribe(({ fits }, before) => (fits === before.fits ? this.invalidate(true) : this.fit())),
      useRun.subscribe(({ run, standing }, before) => {
        if (run !== before.run || standing !== before.standing) this.invalidate(true)
      }),
      onThemeChange(() => {
        this.theme = currentTheme()
        this.invalidate(true)
      }),
    ]
    signal.addEventListener('abort', () => {
      for (const stop of stops) stop()
      player.onFrame = undefined
      renderer.destroy()
    })
  }

  private fit(): void {
    this.camera = fitted(this.shown, extentOf(currentScenario()))
    this.isFitted = true
  }

  private resize(): void {
    const size = { width: Math.max(1, this.host.clientWidth), height: Math.max(1, this.host.clientHeight) }
    this.renderer.resize(size.width, size.height, devicePixelRatio)
    this.shown = { ...this.shown, ...size }
    if (this.isFitted) this.fit()
    else this.camera = this.shown
    // Resizing clears the canvas, which would flash if it waited for the next frame.
    this.draw()
  }

  private invalidate(wholeScene: boolean): void {
    this.sceneIsStale ||= wholeScene
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined
      this.draw()
    })
  }

  private draw(): void {
    if (this.sceneIsStale) this.drawScene()
    this.sceneIsStale = false
    const { standing } = useRun.getState()
    this.crowd.update(
      player.crowd,
      this.shown,
      useView.getState().colouring,
      standing === 'stale' || standing === 'still',
    )
    this.renderer.render({ container: this.root, clearColor: this.theme.floor })
  }

  private drawScene(): void {
    const scenario = currentScenario()
    const { plan } = scenario
    // A location whose numbers are ranges, or are being typed, is shown where the run has it.
    const locations = locationsOf(scenario).flatMap((location): Label[] => {
      const inRun = useRun.getState().run?.locations.find((other) => isSameLocation(other, location))
      const polygon = location.rectangle ? outlineOf(location.rectangle) : inRun?.polygons[0]
      return polygon ? [{ text: `@${location.name}`, kind: 'location', polygon }] : []
    })
    const exits = plan.exits.map(({ name, polygon }): Label => ({ text: name, kind: 'exit', polygon }))
    const areas = plan.areas.map(
      ({ name, polygons }): Label => ({ text: `@${name}`, kind: 'area', polygon: polygons[0] }),
    )
    const selected = findLocation(scenario, useView.getState().selection)?.rectangle
    this.plan.update(plan, this.shown, this.theme)
    this.locations.update(
      locations.map(({ polygon }) => polygon),
      selected,
      this.shown,
      this.theme,
    )
    drawLabels(this.labels, [...locations, ...exits, ...areas], this.shown)
  }
}
