<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import MessageBox from '../components/MessageBox.vue';
import { useNotices } from '../stores/notices';

const notices = useNotices();
</script>

<template>
  <div class="stack notices">
    <MessageBox v-for="notice in notices.shown" :key="notice.title" v-bind="notice" class="notice">
      <button class="quiet" aria-label="Dismiss" @click="notices.dismiss(notice)">
        <AppIcon name="close" />
      </button>
    </MessageBox>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 20;
  inset: auto 16px 16px auto;
  width: min(440px, 90vw);
}

.notice {
  box-shadow: var(--shadow);
}
</style>
