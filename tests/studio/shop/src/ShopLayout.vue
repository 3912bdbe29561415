<template>
  <main>
    <input aria-label="Note" />
    <RouterView />
  </main>
</template>
