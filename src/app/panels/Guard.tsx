import { Component, type ReactNode, Suspense } from 'react'
import { InputError } from '../../scenario/input-error'
import { useDocument } from '../store/document'
import { saveScenario } from '../store/files'
import { tellFault } from '../store/notice'
import { Mishap } from './Mishap'

interface Props {
  /** As it starts a sentence: "The inspector". */
  readonly what: string
  readonly children: ReactNode
  /** For what lies over the page, and so has no room of its own for a message: it is closed instead. */
  onFault?(): void
}

/** Keeps a part that throws, or is still loading, from taking the page with it. Any edit, or an undo, tries it again. */
export class Guard extends Component<Props, { readonly hasFailed: boolean }> {
  override state = { hasFailed: false }
  private stopListening: (() => void) | undefined
  private readonly retry = (): void => this.setState({ hasFailed: false })

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true }
  }

  override componentDidMount(): void {
    this.stopListening = useDocument.subscribe(() => this.state.hasFailed && this.retry())
  }

  override componentWillUnmount(): void {
    this.stopListening?.()
  }

  override componentDidCatch(): void {
    const { what, onFault } = this.props
    if (!onFault) return
    tellFault(`${what} could not be shown`, new InputError('Your work is kept. Try again, or reload the page.'))
    onFault()
  }

  override render(): ReactNode {
    const { what, children, onFault } = this.props
    if (!this.state.hasFailed) return <Suspense>{children}</Suspense>
    if (onFault) return null
    return (
      <Mishap
        title={`${what} could not be shown`}
        text="Your work is kept. If it happens again, undo the last change or reload the page."
      >
        <button type="button" className="primary" onClick={this.retry}>
          Try again
        </button>
        <button type="button" onClick={saveScenario}>
          Save my work
        </button>
      </Mishap>
    )
  }
}
