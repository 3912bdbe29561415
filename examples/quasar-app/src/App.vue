<template>
  <AnimateRouterView preset="fade-through" />
</template>
