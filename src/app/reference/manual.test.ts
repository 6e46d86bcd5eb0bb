import { readFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { EntryView } from './EntryView'
import { readSections, search, termsOf } from './manual'

const PAGE = `# Walking

People *walk* to [an exit](engine.md).

## Stopping

- A stop has a \`Duration\`.
- It may be <b>long</b> & dull.

| Form | Means | Unit |
| --- | --- | --- |
| \`{0}\` | No velocity | |

\`\`\`bhvr
Types: slow . // Stops
\`\`\`
`

const markup = (sections, terms = []) =>
  sections.flatMap(({ entries }) =>
    entries.map((entry) => renderToStaticMarkup(createElement(EntryView, { entry, terms }))),
  )
const found = (query) => markup(search(readSections(PAGE), termsOf(query)), termsOf(query))

test('each paragraph, item, row and snippet is an entry, and markup stays text', () => {
  expect(found('')).toEqual([
    '<p>People <em>walk</em> to an exit.</p>',
    '<p>A stop has a <code>Duration</code>.</p>',
    '<p>It may be &lt;b&gt;long&lt;/b&gt; &amp; dull.</p>',
    '<dl><dt><code>{0}</code></dt><dd><span class="label">Means: </span>No velocity</dd></dl>',
    '<pre class="snippet"><span class="token-heading">Types</span>: <span class="token-type">slow</span> . <span class="token-comment">// Stops</span></pre>',
  ])
})

test('a search keeps the entries that have all its words, in any case and order, and marks them', () => {
  expect(found(' DURATION has')).toEqual(['<p>A stop <mark>has</mark> a <code><mark>Duration</mark></code>.</p>'])
  expect(found('{0}')).toEqual([expect.stringContaining('<mark>{0}</mark>')])
  expect(['stopping', 'stopping dull', 'walk dull', 'engine', '(['].map((query) => found(query).length)).toEqual([
    4, 1, 0, 0, 0,
  ])
})

test('every piece of code in the manual of the language is shown', () => {
  const markdown = readFileSync('docs/behaviors.md', 'utf8')
  const shown = markup(readSections(markdown)).join('')
  const prose = markdown.replace(/```[^`]*```/g, '').replace(/^\|.*\n\| -/gm, '')
  expect(shown.match(/<pre/g)).toHaveLength(markdown.match(/```bhvr/g).length)
  expect(shown.match(/<code>/g)).toHaveLength(prose.match(/`[^`]+`/g).length)
})
