// Without this, PixiJS generates code at run time, which the page's security policy forbids.
import 'pixi.js/unsafe-eval'
import { Container, Ticker, WebGLRenderer } from 'pixi.js'
import { box } from '../../geometry/rectangle'
import { type Bounds, boundsOf } from '../../geometry/vector'
import { languageOf } from '../../languages'
import { isBlank } from '../../scenario/plan'
import type { Scenario } from '../../scenario/scenario'
import { bodiesIn } from '../../worker/scene'
import type { ReactionLayer } from '../cards/reaction-layer'
import { itemsOf } from '../drafting/items'
import { useAnalysis } from '../results/analysis-state'
import { useAttention } from '../store/attention'
import { latestCrowd, placeOf } from '../store/crowd'
import { currentScenario, useDocument } from '../store/document'
import { tellFault } from '../store/notice'
import { allProblems, useRun } from '../store/run'
import { useView } from '../store/view'
import { currentTheme, onThemeChange } from '../theme'
import { type Camera, fitted, type Viewport } from './camera'
import { CrowdLayer } from './crowd-layer'
import { furnishedPlan, shownFixtures } from './fixtures'
import { HeatLayer } from './heat-layer'
import { listen } from './input'
import { drawLabels } from './labels'
import { Overlay } from './overlay'
import { PlanLayer } from './plan-layer'
import { gatherScene } from './scene'
import { useSketch } from './sketch'
import { TraceLayer } from './trace-layer'
import { UnderlayLayer } from './underlay-layer'

/** Without a graphics card, a picture more often than this, in milliseconds, would leave the editor no processor. */
const SOFTWARE_REST = 80

function isInSoftware(gl: WebGLRenderingContext): boolean {
  const details = gl.getExtension('WEBGL_debug_renderer_info')
  return /swiftshader|llvmpipe|software|basic render/i.test(
    details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : '',
  )
}

/** The picture of the plan and the crowd. It draws only when something has changed. */
export class Stage implements Viewport {
  private readonly host: HTMLElement
  private readonly onCamera: (camera: Camera) => void
  private readonly renderer = new WebGLRenderer()
  private readonly root = new Container()
  private readonly plan = new PlanLayer()
  private readonly underlay = new UnderlayLayer(() => this.invalidate(true))
  private readonly heat = new HeatLayer()
  private readonly overlay = new Overlay()
  private readonly crowd = new CrowdLayer()
  private readonly traces = new TraceLayer()
  private readonly labels = document.createElement('div')
  private reactions: ReactionLayer | 'loading' | undefined
  private theme = currentTheme()
  private shown: Camera = { centre: [0, 0], scale: 1, width: 1, height: 1 }
  /** Until the user pans or zooms, the plan is fitted again whenever the canvas changes size. */
  private isFitted = true
  private sceneIsStale = true
  private request: number | undefined

  constructor(host: HTMLElement, onCamera: (camera: Camera) => void) {
    this.host = host
    this.onCamera = onCamera
    this.root.addChild(
      this.plan.grid,
      this.underlay.view,
      this.heat.view,
      this.plan.shapes,
      this.overlay.under,
      this.traces.under,
      this.crowd.view,
      this.traces.over,
      this.overlay.over,
    )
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

  /** Draws and listens until `signal` is aborted. `onLost` hears when the browser takes WebGL away. */
  async start(signal: AbortSignal, onLost: () => void): Promise<void> {
    const { renderer, host } = this
    await renderer.init({
      antialias: true,
      autoDensity: true,
      resolution: devicePixelRatio,
      skipExtensionImports: true,
    })
    // PixiJS would do its housekeeping in every frame of the screen, even while nothing moves. `draw` has it done instead.
    Ticker.system.stop()
    if (signal.aborted) return
    latestCrowd.rest = isInSoftware(renderer.gl) ? SOFTWARE_REST : 0
    this.labels.className = 'plan-labels'
    host.replaceChildren(renderer.canvas, this.labels)
    listen(host, this, signal)
    renderer.canvas.addEventListener('webglcontextlost', onLost, { signal })
    latestCrowd.onChange = () => {
      if (this.isFitted && latestCrowd.time === 0 && isOnlyPlaced(currentScenario())) this.fit()
      this.invalidate(false)
    }
    const observer = new ResizeObserver(() => this.resize())
    observer.observe(host)
    const stops = [
      () => observer.disconnect(),
      () => cancelAnimationFrame(this.request ?? 0),
      useDocument.subscribe(() => this.invalidate(true)),
      useAttention.subscribe(() => this.invalidate(false)),
      useAnalysis.subscribe(() => this.invalidate(true)),
      useSketch.subscribe(() => this.invalidate(true)),
      useView.subscribe(({ fits }, before) => (fits === before.fits ? this.invalidate(true) : this.fit())),
      useRun.subscribe((now, before) => {
        const marksChanged =
          allProblems(now).length !== allProblems(before).length ||
          String(now.progress?.closed) !== String(before.progress?.closed)
        if (now.run !== before.run || now.standing !== before.standing || marksChanged) this.invalidate(true)
      }),
      onThemeChange(() => {
        this.theme = currentTheme()
        this.invalidate(true)
      }),
    ]
    signal.addEventListener('abort', () => {
      for (const stop of stops) stop()
      latestCrowd.onChange = undefined
      renderer.destroy()
      host.replaceChildren()
    })
  }

  private fit(): void {
    this.camera = fitted(this.shown, extentOfAll(currentScenario()))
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
    // The event that tells of a loss comes some frames after it.
    if (this.renderer.gl.isContextLost()) return
    const { follows, pedestrian } = useAttention.getState()
    const centre = follows ? placeOf(pedestrian) : undefined
    if (centre && centre.join() !== this.shown.centre.join()) this.camera = { ...this.shown, centre }
    if (this.sceneIsStale) this.drawScene()
    this.sceneIsStale = false
    const { standing } = useRun.getState()
    this.crowd.update(
      latestCrowd.numbers,
      this.shown,
      useView.getState().colouring,
      standing === 'stale' || standing === 'still',
    )
    this.traces.update(this.shown, useView.getState().colouring, this.theme)
    this.drawReactions()
    this.renderer.render({ container: this.root, clearColor: this.theme.floor })
    Ticker.system.update()
  }

  /** Their layer is loaded by the first run that has any. */
  private drawReactions(): void {
    if (typeof this.reactions === 'object') this.reactions.update(this.shown)
    if (this.reactions || !latestCrowd.reactions) return
    this.reactions = 'loading'
    import('../cards/reaction-layer').then(
      ({ ReactionLayer }) => {
        this.reactions = new ReactionLayer()
        this.host.append(this.reactions.view)
        this.reactions.update(this.shown)
      },
      () => tellFault('Reactions could not be shown', 'Check the connection and reload the page.'),
    )
  }

  private drawScene(): void {
    const { underlay } = currentScenario()
    const scene = gatherScene(1 / this.shown.scale)
    this.underlay.update(underlay, this.shown)
    this.heat.update(useAnalysis.getState().heat, this.shown)
    this.plan.update(furnishedPlan(), this.shown, this.theme)
    this.overlay.update(scene, this.shown, this.theme)
    drawLabels(this.labels, scene.labels, scene.measures, this.shown)
  }
}

/** Then there is nothing to fit until a run has placed it. */
function isOnlyPlaced({ plan, scripts, underlay }: Scenario): boolean {
  return !underlay && isBlank(plan) && scripts.some(({ name }) => languageOf(name)?.arrange)
}

/** The plan and its picture. Locations count only if nothing else is there, since they often reach far beyond. */
function extentOfAll(scenario: Scenario): Bounds {
  const { underlay } = scenario
  const picture = underlay ? box(underlay.x, underlay.y, underlay.x + underlay.width, underlay.y + underlay.height) : []
  const drawn = itemsOf(scenario).filter(({ kind }) => kind !== 'location')
  const placed = shownFixtures().flatMap(({ kind, polygon }) => (kind === 'location' ? [] : polygon))
  const people = isOnlyPlaced(scenario) ? bodiesIn(latestCrowd.numbers, 'type').map(({ at }) => at) : []
  return boundsOf([
    ...picture,
    ...placed,
    ...people,
    ...(drawn.length > 0 ? drawn : itemsOf(scenario)).flatMap(({ points }) => points),
  ])
}
