<script setup lang="ts">
/** `empty` stands in for the chart while it has nothing to show. */
defineProps<{ title: string; detail: string; empty: string | null }>();
</script>

<template>
  <figure class="card chart-card">
    <figcaption class="row">
      <h3>{{ title }}</h3>
      <span v-if="!empty" class="grow truncate muted small">{{ detail }}</span>
    </figcaption>
    <p v-if="empty" class="muted">{{ empty }}</p>
    <div v-else class="plot">
      <div><slot /></div>
    </div>
    <slot name="footer" />
  </figure>
</template>

<style scoped>
.chart-card {
  display: grid;
  grid-template: auto minmax(140px, 1fr) / minmax(0, 1fr);
  min-height: 220px;
  padding: 10px 14px;
}

span {
  text-align: end;
}

p {
  place-self: center;
}

.plot {
  position: relative;
}

/* Out of the flow, so that a canvas never holds its card open. */
.plot > div {
  position: absolute;
  inset: 2px 0 0;
}
</style>
