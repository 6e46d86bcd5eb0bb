import type { ModelName } from '../../scenario/settings'
import { CalmModel } from './calm'
import type { ModelMaker } from './model'
import { SocialForceModel } from './social-force'
import { SpeedModel } from './speed'

export const MODELS: Record<ModelName, ModelMaker> = {
  speed: SpeedModel,
  calm: CalmModel,
  'social-force': SocialForceModel,
}
