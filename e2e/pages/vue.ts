import { createApp, h, ref } from 'vue';
import { useShapes } from './vue-recipe.ts';

/** Everything is in a deep `ref`, the map too. */
function mountApp(initialShapes) {
  const app = createApp({
    setup() {
      const [mapRef, shapes] = [ref(null), ref(initialShapes)];
      const editorRef = useShapes(mapRef, shapes);
      mapRef.value = window.map;
      Object.assign(window, { shapes, editorRef });
      return () => h('output', shapes.value.map(({ id, radius }) => `${id} ${Math.round(radius)}`).join());
    },
  });
  app.mount('#app');
  return app;
}

Object.assign(window, { mountApp, ref });
