// Carries out statements.
import { declaredClass, OBJECT } from '../classes'
import { Fault, locate } from '../fault'
import { Region } from '../space/region'
import type { Binding, ClassDeclaration, Expression, Statement } from '../syntax'
import type { ThingClass } from '../thing'
import { isTrue, kindOf, mismatch } from '../values'
import { Evaluator } from './evaluator'
import type { Scene, Slot } from './scene'

export const AN_EGO = 'an object, made with new'
export const A_WORKSPACE = 'a region, as in Workspace(floor)'

export class Performer {
  /** Where the outermost statement that is under way begins. */
  reached = 0
  private readonly scene: Scene
  private readonly evaluator: Evaluator
  /** A class stays the same object from try to try, so that its specifiers are resolved once. */
  private readonly classes = new Map<ClassDeclaration, { readonly base: ThingClass; readonly made: ThingClass }>()

  constructor(scene: Scene) {
    this.scene = scene
    this.evaluator = new Evaluator(scene)
  }

  perform(statements: readonly Statement[], isOutermost = false): void {
    const { trials } = this.scene
    for (let first = 0, end = 1; first < statements.length; first = end++) {
      const statement = statements[first]
      if (isOutermost) this.reached = statement.from
      // A line and the requirements right after it are tried again together.
      const mayLead = statement.is === 'assignment' || statement.is === 'expression'
      while (mayLead && statements[end]?.is === 'require') end++
      if (end === first + 1) this.carryOut(statement)
      else trials.try(() => statements.slice(first, end).map((one) => this.carryOut(one)))
      trials.settle()
    }
  }

  private carryOut(statement: Statement): void {
    const { scene, evaluator } = this
    switch (statement.is) {
      case 'assignment':
        this.assign(statement)
        break
      case 'param':
        for (const { name, value } of statement.bindings) scene.write(name.text, this.slotOf(value), scene.parameters)
        break
      case 'require':
        this.require(statement)
        break
      case 'expression':
        evaluator.evaluate(statement.value)
        break
      case 'for':
        evaluator.repeat(statement, undefined, (names) => {
          for (const [name, slot] of names) scene.write(name, slot)
          this.perform(statement.body)
        })
        break
      case 'if':
        this.perform(statement.branches.find(({ test }) => !test || isTrue(evaluator.decide(test)))?.body ?? [])
        break
      case 'class':
        this.declare(statement)
    }
  }

  private slotOf(expression: Expression): Slot {
    return this.scene.trials.measure(() => this.evaluator.evaluate(expression))
  }

  private assign({ name, value: expression }: Binding): void {
    const { scene } = this
    const slot = this.slotOf(expression)
    const { value } = slot
    if (name.text === 'ego' && kindOf(value) !== 'object') throw new Fault(mismatch(AN_EGO, kindOf(value)), expression)
    if (name.text === 'workspace') {
      if (!(value instanceof Region)) throw new Fault(mismatch(A_WORKSPACE, kindOf(value)), expression)
      scene.trials.spend(10 * scene.layout.objects.length)
      for (const { thing, basis } of scene.layout.objects)
        scene.layout.checkContainer({ thing, basis: basis.and(slot.basis) }, value)
    }
    scene.write(name.text, slot)
  }

  private require(requirement: Statement & { readonly value: Expression }): void {
    const { scene } = this
    const { looks } = scene
    const judge = ({ value, basis }: Slot): void => {
      if (!isTrue(value)) scene.trials.fail({ at: requirement, basis })
    }
    const verdict = this.slotOf(requirement.value)
    if (scene.looks === looks || !scene.mayBeHiddenAfter(requirement)) {
      judge(verdict)
      return
    }
    // Sight is judged in the finished layout, but with the names meaning what they do now.
    const variables = new Map(scene.variables)
    scene.trials.spend(variables.size)
    scene.checkAtEnd(() => {
      const last = scene.variables
      try {
        scene.variables = variables
        judge(this.slotOf(requirement.value))
      } finally {
        scene.variables = last
      }
    })
  }

  private declare(declaration: ClassDeclaration): void {
    const { scene } = this
    try {
      const { value: base, basis } = scene.trials.measure(() =>
        declaration.base ? this.evaluator.classCalled(declaration.base) : OBJECT,
      )
      const known = this.classes.get(declaration)
      const made = known?.base === base ? known.made : declaredClass(declaration, base)
      this.classes.set(declaration, { base, made })
      scene.write(declaration.name.text, { value: made, basis })
    } catch (error) {
      throw locate(error, declaration.base)
    }
  }
}
