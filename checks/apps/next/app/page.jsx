import { match } from 'match2'
import { seen } from '../../common/count.js'
import { App } from '../../react/app.jsx'
import { Save } from './save.jsx'

export default async function Page({ searchParams }) {
  const { role = 'editor' } = await searchParams
  const save = match(role)
    .with('editor', (who) => async () => {
      'use server'
      return match(who)
        .with('editor', () => `saved by ${role}`)
        .exhaustive()
    })
    .exhaustive()
  return (
    <div data-library={seen.library}>
      <App />
      <Save action={save} />
    </div>
  )
}
