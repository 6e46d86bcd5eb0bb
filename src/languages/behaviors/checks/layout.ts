// What a file must contain, and in what order.
import { nameKey } from '../../../scenario/names'
import type { Fix, Report } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { isBroken } from '../../tree'
import { addDeclaration, addSelector, written } from '../declaring'
import { faultInName, mentions } from '../mentions'
import { declarationsOf } from '../read'
import type { BehaviorFile } from '../syntax'
import { brokenSections } from '../tree'

/** A file starts with its one Types declaration, and has a selector unless people come with one of its types. */
export function checkLayout(
  text: string,
  file: BehaviorFile,
  { types: given = [] }: Surroundings,
  report: Report,
): void {
  const declarations = declarationsOf(text)
  const [types, ...repeats] = declarations.filter(({ head }) => head.name === 'TypesHead')
  for (const { head } of repeats) {
    report.error(head, 'A behavior has only one Types declaration. Move these types into the first.', {
      related: types.head,
    })
  }
  for (const { node, head } of declarations) {
    if (node.name !== 'NameList' || node.getChild('Name') || node.getChild('StateName') || isBroken(node)) continue
    report.error(head, 'This list is empty. Put at least one name in it.')
  }
  if (types && types !== declarations[0])
    report.error(types.head, 'Types must be the first declaration. Move it to the top.')

  // Whatever seems to be missing may be in a part that could not be read.
  if (brokenSections(text).length > 0) return
  if (!types) {
    const at = declarations[0]?.head ?? { from: 0, to: 0 }
    report.error(at, 'A behavior starts by listing its types of people, as in "Types: visitor, steward ."', {
      fix: declareTypes(text, file),
    })
  } else if (
    file.selectors.length === 0 &&
    !given.some((name) => file.types.some(({ key }) => key === nameKey(name))) &&
    !declarations.some(({ node }) => node.name === 'NameList' && node.getChild('Component'))
  ) {
    const example = `Selector: Type: ${file.types[0]?.text ?? 'visitor'} Select: 50% .`
    report.error(types.head, `Nobody is given a type: a behavior needs at least one selector, such as "${example}"`, {
      fix: file.types[0] && {
        title: `Make everyone ${file.types[0].text}`,
        edits: [addSelector(text, file.types[0].text, 'Everyone')],
      },
    })
  }
}

/** Lists the types that are used, and adds the one selector that a file must have. */
function declareTypes(text: string, { selectors }: BehaviorFile): Fix {
  const used = mentions(text).filter(({ kind, name }) => kind === 'type' && !faultInName(kind, name))
  const names = used.length > 0 ? [...new Map(used.map(({ name }) => [nameKey(name), name])).values()] : ['person']
  const selector = selectors.length > 0 ? [] : [written('Selector', [`Type: ${names[0]}`, 'Select: Everyone'])]
  const opening = [`Types: ${names.join(', ')} .`, ...selector].join('\n\n')
  return { title: 'Add the list of types', edits: [addDeclaration(text, 'TypesHead', opening)] }
}
