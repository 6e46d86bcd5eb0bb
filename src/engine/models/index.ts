import type { ModelName } from '../../scenario/settings'
import type { MovementModel } from './model'
import { speedModel } from './speed'

export const MODELS: Record<ModelName, MovementModel> = {
  speed: speedModel,
}
