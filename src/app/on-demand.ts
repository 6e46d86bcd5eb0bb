import { type ComponentType, lazy } from 'react'
import { InputError } from '../scenario/input-error'
import { tellFault } from './store/notice'

type Loaded<Props> = { default: ComponentType<Props> }

/** A part of the page that is loaded when first shown. If that fails, the rest of the page stays and says so. */
export function onDemand<Props extends object>(what: string, load: () => Promise<Loaded<Props>>): ComponentType<Props> {
  return lazy(() =>
    load().catch((): Loaded<Props> => {
      tellFault(`${what} could not be loaded`, new InputError('Check the connection and reload the page.'))
      return { default: () => null }
    }),
  )
}
