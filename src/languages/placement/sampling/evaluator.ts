// Works out expressions.
import { LIMITS } from '../../../scenario/limits'
import { CLASSES } from '../classes'
import { Fault, locate } from '../fault'
import { FUNCTIONS } from '../functions'
import { inOrder } from '../functions/built-in'
import { memberOf } from '../members'
import { OPERATORS } from '../operators'
import type { Call, Creation, Expression, Loop, Name } from '../syntax'
import { ThingClass } from '../thing'
import { type Callable, isTrue, List, refuse, toItems, toNumber, type Value, Weighted } from '../values'
import { Maker } from './making'
import { Places } from './places'
import type { Scene, Slot } from './scene'
import { Basis } from './trials'

/** The names that a lambda, a list or a class gives for its own use. */
type Locals = ReadonlyMap<string, Slot> | undefined

type Of<Is extends Expression['is']> = Expression & { readonly is: Is }

export class Evaluator {
  private readonly scene: Scene
  private readonly maker: Maker
  private readonly builtIns: ReadonlyMap<string, () => Value>
  private depth = 0

  constructor(scene: Scene) {
    const { trials } = scene
    const places = new Places(scene)
    this.scene = scene
    this.maker = new Maker(scene)
    const functions = [...FUNCTIONS].map(([name, { takes, call }]): [string, () => Value] => {
      const callable: Callable = ({ values, named, key }) =>
        call(inOrder(name, takes, values, named), { draw: trials.drawFor(key), trials, places })
      return [name, () => callable]
    })
    this.builtIns = new Map([
      ...functions,
      ...CLASSES.map((thingClass): [string, () => Value] => [thingClass.name, () => thingClass]),
      ['floor', () => scene.floor],
      ['exits', () => new List(places.exits)],
      ['doors', () => new List(places.doors)],
      ['pi', () => Math.PI],
      ['ego', () => scene.ego],
    ])
  }

  evaluate(expression: Expression, locals?: Locals): Value {
    try {
      this.scene.trials.spend(1)
      return this.valueOf(expression, locals)
    } catch (error) {
      throw locate(error, expression)
    }
  }

  lookUp(name: string, locals?: Locals): Value {
    const { scene } = this
    const names = locals?.has(name) ? locals : scene.variables.has(name) ? scene.variables : scene.parameters
    const value = names.has(name) ? scene.read(name, names) : this.builtIns.get(name)?.()
    if (value === undefined)
      throw new Fault(`Nothing is called ${name} at this point. Give it a value above this line.`)
    return value
  }

  classCalled(name: Name, locals?: Locals): ThingClass {
    const value = this.lookUp(name.text, locals)
    return value instanceof ThingClass ? value : refuse('a class, such as Pedestrian', value)
  }

  /** The value of something that decides what else is carried out. */
  decide(expression: Expression, locals?: Locals): Value {
    const { trials } = this.scene
    const { value, basis } = trials.measure(() => this.evaluate(expression, locals))
    trials.control = basis
    return value
  }

  /** Takes a turn for each item. */
  repeat(loop: Loop, locals: Locals, turn: (names: [string, Slot][]) => void): void {
    const { trials } = this.scene
    const list = this.decide(loop.over, locals)
    const basis = trials.control
    try {
      const items = toItems(list)
      this.scene.foresee(loop, items.length)
      for (const item of items) {
        const parts = loop.targets.length > 1 ? toItems(item) : [item]
        if (parts.length < loop.targets.length) {
          throw new Fault(`Each item needs ${loop.targets.length} parts, but one has ${parts.length}.`)
        }
        trials.spend(6)
        trials.takeTurn(loop, () => turn(loop.targets.map(({ text }, k) => [text, { value: parts[k], basis }])))
      }
    } catch (error) {
      throw locate(error, loop.over)
    }
  }

  private valueOf(expression: Expression, locals: Locals): Value {
    const { scene } = this
    switch (expression.is) {
      case 'constant':
        return expression.value
      case 'name':
        return this.lookUp(expression.text, locals)
      case 'list':
      case 'tuple':
        return new List(this.all(expression.items, locals), expression.is === 'tuple')
      case 'weights': {
        const weights = this.all(expression.weights, locals)
        return new Weighted(this.all(expression.items, locals), weights.map(toNumber))
      }
      case 'operation':
        return this.operate(expression, locals)
      case 'comparison': {
        const values = this.all(expression.operands, locals)
        return expression.operators.every(({ text }, k) => OPERATORS[text].apply(values.slice(k, k + 2), scene))
      }
      case 'choice':
        return this.aside(() =>
          this.evaluate(isTrue(this.decide(expression.test, locals)) ? expression.yes : expression.no, locals),
        )
      case 'member': {
        const { owner, name } = expression
        if (owner.is !== 'name' || owner.text !== 'globalParameters') {
          return memberOf(this.evaluate(owner, locals), name.text, scene.trials)
        }
        if (!scene.parameters.has(name.text))
          throw new Fault(`There is no parameter called ${name.text} at this point.`)
        return scene.read(name.text, scene.parameters) as Value
      }
      case 'lambda':
        return this.lambda(expression, locals)
      case 'comprehension':
        return this.aside(() => this.collect(expression, locals))
      case 'call':
        return this.call(expression, locals)
      case 'new':
        return this.create(expression, locals)
    }
  }

  private all(expressions: readonly Expression[], locals: Locals): Value[] {
    return expressions.map((expression) => this.evaluate(expression, locals))
  }

  /** What is decided within an expression has no say in what comes after it. */
  private aside(work: () => Value): Value {
    const { trials } = this.scene
    const { control } = trials
    const value = work()
    trials.control = control
    return value
  }

  private operate({ operator: { text }, operands }: Of<'operation'>, locals: Locals): Value {
    if (text === 'and' || text === 'or') {
      const [first, second] = operands as Expression[]
      return this.aside(() => {
        const value = this.decide(first, locals)
        return isTrue(value) === (text === 'or') ? value : this.evaluate(second, locals)
      })
    }
    const values = operands.map((operand) => (operand ? this.evaluate(operand, locals) : this.scene.ego))
    return OPERATORS[text].apply(values, this.scene)
  }

  private collect(comprehension: Of<'comprehension'>, locals: Locals): List {
    const { test, item } = comprehension
    const items: Value[] = []
    this.repeat(comprehension, locals, (names) => {
      const inner = new Map([...(locals ?? []), ...names])
      this.aside(() => {
        if (test && !isTrue(this.decide(test, inner))) return null
        items.push(this.evaluate(item, inner))
        this.scene.trials.onUndo(() => items.pop())
        return null
      })
    })
    return new List([...items])
  }

  private lambda({ names, body }: Of<'lambda'>, locals: Locals): Callable {
    const takes = names.map(({ text }) => text)
    return ({ values, named }) => {
      const { basis } = this.scene.trials
      this.scene.trials.spend(6)
      const given = inOrder('The lambda', takes, values, named).map((value, k): [string, Slot] => [
        takes[k],
        { value, basis },
      ])
      return this.deeper(() => this.evaluate(body, new Map([...(locals ?? []), ...given])))
    }
  }

  private deeper(work: () => Value): Value {
    try {
      if (++this.depth > LIMITS.nesting)
        throw new Fault(`This uses itself more than ${LIMITS.nesting} deep, which is the limit.`)
      return work()
    } finally {
      this.depth--
    }
  }

  private call({ callee, given, key }: Call, locals: Locals): Value {
    const callable = this.evaluate(callee, locals)
    if (typeof callable !== 'function') return refuse('a function before the bracket', callable)
    const values: Value[] = []
    const named = new Map<string, Value>()
    for (const { name, value, isSpread } of given) {
      if (name) named.set(name.text, this.evaluate(value, locals))
      else if (isSpread) for (const item of toItems(this.evaluate(value, locals))) values.push(item)
      else values.push(this.evaluate(value, locals))
    }
    this.scene.trials.spend(4 + (values.length >> 3))
    return callable({ values, named, key })
  }

  private create(creation: Creation, locals: Locals): Value {
    return this.maker.make(creation, this.classCalled(creation.className, locals), (expression, self) =>
      self
        ? this.deeper(() => this.evaluate(expression, new Map([['self', { value: self, basis: Basis.CERTAIN }]])))
        : this.evaluate(expression, locals),
    )
  }
}
