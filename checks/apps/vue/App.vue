<script setup>
import { _, match, match2 } from 'match2'
import { computed, onUpdated, ref, watchEffect } from 'vue'
import { count } from '../common/count.js'
import Typed from './Typed.vue'

const net = ref('up')
const role = ref('admin')
const retries = ref(0)
const link = computed(() => match(net.value).with('up', () => 'online').with('down', () => 'offline').exhaustive())
const label = computed(() =>
  match2(role.value, link.value)
    .with('admin', 'online', () => count('label', 'manage'))
    .with('guest', 'online', () => count('label', 'browse'))
    .with(_, 'offline', () => count('label', `wait ${retries.value * 10}`))
    .exhaustive(),
)
watchEffect(() => match(net.value).with('up', () => count('effect')).otherwise(() => count('effect', retries.value)))
onUpdated(() => count('render'))
</script>

<template>
  <button @click="net = match(net).with('up', () => 'down').otherwise(() => 'up')">net</button>
  <button @click="role = role === 'admin' ? 'guest' : 'admin'">role</button>
  <button @click="retries++">retry</button>
  <p>label {{ label }}</p>
  <p>markup {{ match(link).with('online', () => 'open').with(_, () => 'shut').exhaustive() }}</p>
  <Typed :net="net" :retries="retries" />
</template>
