import { RunHost } from './host'
import { serve } from './serve'

serve(new RunHost())
