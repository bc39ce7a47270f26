<script>
  import { _, match } from 'match2'

  export let net = 'up'
  export let good = 'down'
  $: mood = match(net).with(good, () => 'good').otherwise(() => 'bad')
</script>

<p>legacy {mood} {match(net).with('up', () => good).with(_, () => 'none').exhaustive()}</p>
