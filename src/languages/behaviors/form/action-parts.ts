// Finds the parts of an action in the tree, for the form to read and to replace.
import type { SyntaxNode } from '@lezer/common'
import type { Span } from '../../text'
import { childrenOf } from '../../tree'
import { labelOf } from '../declaring'
import { declarationsOf } from '../read'
import { fileOf } from '../reading'
import type { Action, Name } from '../syntax'

export function actionNode(text: string, index: number): SyntaxNode {
  return declarationsOf(text).filter(({ head }) => head.name === 'ActionHead')[index].node
}

export function componentOf(declaration: SyntaxNode, label: string): SyntaxNode | undefined {
  return declaration.getChildren('Component').find((component) => labelOf(component) === label)
}

/** All that follows the label and its colon, without commas. */
export function contentsOf(component: SyntaxNode | undefined): SyntaxNode[] {
  return component ? childrenOf(component).filter(({ name }, index) => index > 0 && name !== ':' && name !== ',') : []
}

export function valueSpan(component: SyntaxNode): Span {
  return { from: contentsOf(component)[0].from, to: component.to }
}

/** The `Select` of the one selector that gives this type and no other. */
export function soleCriterion(text: string, type: Name | undefined): SyntaxNode | undefined {
  const { selectors } = fileOf(text)
  const [only, another] = selectors.filter(({ types }) => types.some(({ key }) => key === type?.key))
  if (!only?.criterion || another || only.types.length > 1) return undefined
  const node = declarationsOf(text).find((declaration) => declaration.node.from === only.at.from)?.node
  return node && componentOf(node, 'Select')
}

/** The type in "Target: nearest TYPE", if the target says no more than that. */
export function plainTarget({ target }: Action): Name | undefined {
  const isPlain =
    target?.kind === 'search' && target.types.length === 1 && target.modifiers.length === 0 && !target.whose
  return isPlain ? target.types[0] : undefined
}
