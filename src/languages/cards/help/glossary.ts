// What each key and function means, and what is written after a key.

export interface KeyHelp {
  readonly help: string
  /** In the snippet syntax of Monaco. */
  readonly value: string
}

const TEXT = '"$0"'

function number(example: number): string {
  return `\${1:${example}}`
}

export const KEY_HELP: ReadonlyMap<string, KeyHelp> = new Map(
  Object.entries({
    version: { value: '1', help: 'The version of the format, which is 1.' },
    description: { value: TEXT, help: 'A few words for whoever reads the file.' },
    applies_to: { value: '["$0"]', help: 'The types of the people whom the cards drive. Without it, everyone.' },
    sight: { value: number(3), help: 'How far people see each other, in metres. Without it, 3.' },
    properties: {
      value: '["$0"]',
      help: 'The properties that conditions may read, besides task, priority, happy and excited.',
    },
    triggers: { value: '["$0"]', help: 'The triggers that rules may wait for.' },
    tasks: { value: '[\n\t$0\n]', help: 'The tasks that rules may start.' },
    rules: { value: '[\n\t$0\n]', help: 'Tried in order for each trigger. The first that matches takes it.' },
    name: { value: TEXT, help: 'What rules and behaviors call this task.' },
    does: { value: TEXT, help: "Which of a pedestrian's tasks this is, if its name does not say." },
    priority: {
      value: number(5),
      help: "A smaller number is more urgent. A rule matches only while the running task's number is the rule's or more.",
    },
    default_params: { value: '{"$0"}', help: 'The parameters of the task, where a rule gives none.' },
    trigger: { value: TEXT, help: 'What the rule waits for. Without it, any trigger.' },
    match: { value: '["$0"]', help: 'Conditions, which must all hold.' },
    task: { value: TEXT, help: 'The task to start, in place of the running one.' },
    task_params: { value: '{"$0"}', help: "Parameters that take the place of the task's defaults." },
    reaction: { value: TEXT, help: 'A few words that show briefly over their head.' },
    happy_delta: { value: number(0.1), help: 'Added to their happiness. From -1 to 1.' },
    excited_delta: { value: number(0.1), help: 'Added to their excitement. From -1 to 1.' },
  }),
)

export const FUNCTION_HELP = {
  lastseen: 'Seconds since this trigger last came, not counting the present one. Infinite if it never has.',
  lastcalled: 'Seconds since a rule last started this task. Infinite if none has.',
  random: 'A number drawn afresh each time, from the first up to but not including the second.',
}
