import { fromClasses, renderer } from '@match2/adapters'

// The model layer. It knows nothing of views.
export class Base {
  constructor(readonly title: string) {}
}
export class Child extends Base {
  constructor(
    title: string,
    readonly done: boolean,
  ) {
    super(title)
  }
}

// The view layer. Child is listed, so it needs a view of its own.
export const view = renderer(fromClasses({ Base, Child })).to<string>({
  Base: ({ title }) => `Label(${title})`,
  Child: ({ title, done }) => `Checkbox(${title}, ${done ? 'ticked' : 'empty'})`,
})
