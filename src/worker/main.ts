import { expose } from 'comlink'
import { RunHost } from './host'

expose(new RunHost())
