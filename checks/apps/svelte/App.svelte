<script lang="ts">
  import { _, match, match2 } from 'match2'
  import { count, seen } from '../common/count.js'
  import Legacy from './Legacy.svelte'
  import { newSession } from './session.svelte.ts'

  const session = newSession()
  const light = $derived(match(session.net).with('up', () => 'green').with('down', () => 'red').exhaustive())
  const sign = $derived(match2('car', light).with('car', 'green', () => 'go').with(_, 'red', () => 'stop').exhaustive())
  $effect(() => {
    match(session.net).with('up', () => count('effect')).otherwise(() => count('effect', session.label))
  })

  let answer = $state('')
  new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
    answer = data.answer
    seen.library += data.library
  }
</script>

<button onclick={session.toggleNet}>net</button>
<button onclick={session.toggleRole}>role</button>
<button onclick={session.retry}>retry</button>
<p>label {session.label}</p>
<p>sign {sign}</p>
<p>markup {match(light).with('green', () => count('markup', 'open')).otherwise(() => count('markup', 'shut'))}</p>
<p>worker {answer}</p>
<Legacy net={session.net} good="up" />
