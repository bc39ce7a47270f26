<script setup lang="ts">
import { match } from 'match2'
import { computed } from 'vue'
import { count } from '../common/count.js'

enum Net { Up = 'up', Down = 'down' }
const { net, retries } = defineProps<{ net: string; retries: number }>()
const sign = computed(() =>
  match(net).with(Net.Up, () => count('sign', 'go')).with(Net.Down, () => count('sign', `stop ${retries}`)).exhaustive(),
)
</script>

<template>
  <p>sign {{ sign }} {{ match(net).with(Net.Up, () => '+').otherwise(() => '-') }}</p>
</template>
