<script setup lang="ts">
import { useAdvising } from '../stores/advising';
import AppIcon from './AppIcon.vue';

const advising = useAdvising();
</script>

<template>
  <div class="row">
    <progress aria-label="Searching" />
    <span class="grow" role="status">{{ advising.progress }}…</span>
    <button @click="advising.stop"><AppIcon name="stop" />Stop</button>
  </div>
</template>
