import { type Exporter, peopleInside, rounded, type Writer } from './exporter'

export const juelichExport: Exporter = {
  id: 'juelich',
  label: 'Trajectories for PedPy',
  help: 'The text format of the Jülich data archive',
  format: 'TXT',
  start({ world, fps }, create): Writer {
    const { x, y } = world.crowd
    const write = create('trajectories.txt')
    // No title goes here: PedPy would take words in it, such as "in cm", for the unit.
    write(`# framerate: ${fps} fps\n# id frame x/m y/m z/m\n`)
    return {
      frame(number): void {
        const rows = peopleInside(world).map((i) => `${i + 1}\t${number}\t${rounded(x[i])}\t${rounded(y[i])}\t0\n`)
        write(rows.join(''))
      },
    }
  },
}
