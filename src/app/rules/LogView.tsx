import { Download } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import type { MetaName, SheetFormat } from '../../formats/rules/sheets'
import { counted } from '../../scenario/input-error'
import type { Overview } from '../../worker/rules-protocol'
import { download } from '../exporting/download'
import { ask, traceBack, useDesk } from './desk'
import { WhyCell } from './FactText'

const HEADINGS: Record<MetaName, string> = {
  tick: 'Tick',
  task: 'Task',
  type: 'Class',
  instance: 'Agent',
  rule: 'Rule',
  trace: 'Tags',
}

const FILES: Record<SheetFormat, { label: string; ending: string; type: string }> = {
  text: { label: 'Text', ending: 'txt', type: 'text/plain' },
  csv: { label: 'CSV', ending: 'csv', type: 'text/csv' },
  xml: { label: 'XML', ending: 'xml', type: 'application/xml' },
}

/** One `deflog` or `defoutput`, newest first. */
export function LogView({ index, writer }: { index: number; writer: Overview['writers'][number] }): ReactNode {
  const [words, setWords] = useState('')
  const lines = useDesk('lines', index, words)
  const newest = writer.isExplorer ? lines?.rows.at(-1)?.number : undefined
  useEffect(() => {
    if (newest !== undefined) traceBack('the newest line', { kind: 'line', number: newest })
  }, [newest])
  const save = async (format: SheetFormat): Promise<void> => {
    const content = await ask('file', index, format)
    if (content !== undefined) download(`${writer.name}.${FILES[format].ending}`, content, FILES[format].type)
  }
  const { meta = [], columns = [], rows = [], total = 0 } = lines ?? {}
  // The tags go after what they are about.
  const place = meta.filter((name) => name !== 'trace').length
  const headings = meta
    .map((name) => HEADINGS[name])
    .toSpliced(place, 0, ...columns.map((name) => (name === 'message' ? 'Message' : name)))
  const widest = place + columns.length - 1
  return (
    <section className="rules-view" aria-label={writer.name}>
      <div className="rules-tools">
        <input
          type="search"
          aria-label="Filter the lines"
          placeholder="Filter by any words"
          value={words}
          onChange={({ target }) => setWords(target.value)}
        />
        <span className="note">
          {total > rows.length ? `The newest ${rows.length} of ` : ''}
          {counted(total, 'line')}
        </span>
        {(Object.keys(FILES) as SheetFormat[]).map((format, k) => (
          <button
            key={format}
            type="button"
            className={k === 0 ? 'quiet end' : 'quiet'}
            aria-label={`Save ${writer.name} as ${FILES[format].label}`}
            onClick={() => save(format)}
          >
            <Download aria-hidden /> {FILES[format].label}
          </button>
        ))}
      </div>
      {lines?.isWhole === false && (
        <p className="note caution empty">
          The page keeps only the last 50,000 lines of a run. Export the tables of the run for them all.
        </p>
      )}
      <div className="rules-scroll">
        <table>
          <thead>
            <tr>
              {headings.map((heading, k) => (
                <th key={k} className={k === widest ? 'wide' : undefined}>
                  {heading}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.toReversed().map(({ number, kind, meta: own, values }) => (
              <tr key={number} data-kind={kind}>
                {own.toSpliced(place, 0, ...values).map((value, k) => (
                  <td key={k} className={k === widest ? 'wide own' : k >= place && k < widest ? 'own' : undefined}>
                    {value}
                  </td>
                ))}
                <WhyCell title={`“${values.join(', ')}”`} traced={{ kind: 'line', number }} />
              </tr>
            ))}
          </tbody>
        </table>
        {lines && total === 0 && (
          <p className="note empty">
            {words ? 'No line has all these words.' : 'Nothing has been written here so far.'}
          </p>
        )}
      </div>
    </section>
  )
}
