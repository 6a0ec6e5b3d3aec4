<script setup lang="ts">
import { formatNumber } from '../components/format';
import type { Pair } from './store';

export interface Figure {
  label: string;
  values: Pair<number>;
  /** Which way is better, if either is. */
  better: 'less' | 'more' | null;
}

defineProps<{ heading: string; names: Pair<string>; figures: Figure[] }>();

function differenceOf({ values: [first, second], better }: Figure): { text: string; tone: string } {
  const size = formatNumber(Math.abs(second - first));
  if (size === '0') return { text: 'same', tone: '' };
  const text = `${second > first ? '+' : '−'}${size}`;
  if (!better) return { text, tone: '' };
  return second > first === (better === 'more')
    ? { text: `${text} better`, tone: 'good' }
    : { text: `${text} worse`, tone: 'bad' };
}
</script>

<template>
  <table>
    <thead class="muted small">
      <tr>
        <th scope="col">{{ heading }}</th>
        <th v-for="name in names" :key="name" scope="col" class="truncate" :title="name">
          {{ name }}
        </th>
        <th scope="col">Difference</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(figure, at) in figures" :key="at">
        <th scope="row" class="truncate" :title="figure.label">{{ figure.label }}</th>
        <td v-for="(value, side) in figure.values" :key="side">{{ formatNumber(value) }}</td>
        <td :class="differenceOf(figure).tone">{{ differenceOf(figure).text }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  table-layout: fixed;
}

th,
td {
  padding: 3px 0 3px 6px;
  font-weight: normal;
  text-align: end;
  white-space: nowrap;
}

th:first-child {
  width: 35%;
  padding-inline-start: 0;
  text-align: start;
}

thead .truncate {
  padding-inline-start: 10px;
}

th:last-child {
  width: 25%;
}

tbody tr {
  border-top: 1px solid var(--border);
}

td:last-child {
  color: var(--tone, var(--text-muted));
  font-size: var(--text-small);
}
</style>
