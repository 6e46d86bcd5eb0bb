import type { ModelName } from '../../scenario/settings'
import { calmModel } from './calm'
import type { ModelMaker } from './model'
import { socialForceModel } from './social-force'
import { speedModel } from './speed'

export const MODELS: Record<ModelName, ModelMaker> = {
  speed: speedModel,
  calm: calmModel,
  'social-force': socialForceModel,
}
