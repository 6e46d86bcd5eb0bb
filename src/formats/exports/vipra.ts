import { type Exporter, rounded, type Writer } from './exporter'

/** Every frame lists everyone: those who have left stay where they last were, and those yet to come where they will start. */
export const vipraTrajectories: Exporter = {
  id: 'vipra',
  label: 'Trajectories for VIPRA',
  help: 'The trajectories.json that its tools read',
  format: 'JSON',
  start({ world }, create): Writer {
    const { x, y } = world.crowd
    const write = create('trajectories.json')
    write('{"trajectories": [')
    return {
      frame(number): void {
        const places = world.everyone.members.map((i) => [rounded(x[i]), rounded(y[i]), 0])
        write(`${number > 0 ? ',' : ''}\n${JSON.stringify(places)}`)
      },
      finish(): void {
        write('\n]}\n')
      },
    }
  },
}
