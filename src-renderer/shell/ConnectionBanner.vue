<script setup lang="ts">
import { connection } from '../bridge';
import MessageBox from '../components/MessageBox.vue';
</script>

<template>
  <MessageBox
    v-if="connection === 'lost'"
    tone="bad"
    title="The connection to Chalkline is lost. Your changes so far are saved. Start Chalkline again and use the page that it opens."
  />
</template>
